package dev.prodigram.cli.print;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.runtime.Span;
import java.io.PrintWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints a value as one line of JSON in ASCII, however deep it is. */
public final class JsonPrinter {
  /** A value and what stands before it: a comma, and in an object its key. */
  private record Child(String before, @Nullable Object value) {}

  private record Level(Object value, Iterator<Child> rest, char close) {}

  private final StringBuilder out = new StringBuilder();
  private final Deque<Level> levels = new ArrayDeque<>();

  /** The values of {@link #levels}. Factory methods can build one that contains itself. */
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private JsonPrinter() {}

  /** Prints the whole line or, if the value's own code fails, nothing. */
  public static void print(@Nullable Object value, PrintWriter out)
      throws ReflectiveOperationException {
    JsonPrinter printer = new JsonPrinter();
    printer.enter(value);
    while (!printer.levels.isEmpty()) {
      printer.step();
    }
    out.println(printer.out);
  }

  private void step() throws ReflectiveOperationException {
    Level level = levels.element();
    if (level.rest().hasNext()) {
      Child child = level.rest().next();
      out.append(child.before());
      enter(child.value());
    } else {
      out.append(level.close());
      open.remove(levels.pop().value());
    }
  }

  private void enter(@Nullable Object given) throws ReflectiveOperationException {
    Object value = given;
    while (value instanceof Optional<?> optional) {
      value = optional.orElse(null);
    }
    List<Child> children = new ArrayList<>();
    if (value == null) {
      out.append("null");
    } else if (open.contains(value)) {
      out.append("{\"@cycle\":true}");
    } else if (value instanceof Record record) {
      children.add(new Child(key("@type"), record.getClass().getSimpleName()));
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.trySetAccessible();
        children.add(new Child("," + key(component.getName()), accessor.invoke(record)));
      }
      push(value, children, "{}");
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (name, element) -> children.add(new Child(comma(children) + key("" + name), element)));
      push(value, children, "{}");
    } else if (value instanceof Collection || value.getClass().isArray()) {
      Object array = value instanceof Collection<?> collection ? collection.toArray() : value;
      for (int i = 0; i < Array.getLength(array); i++) {
        children.add(new Child(comma(children), Array.get(array, i)));
      }
      push(value, children, "[]");
    } else {
      out.append(leaf(value));
    }
  }

  private void push(Object value, List<Child> children, String brackets) {
    out.append(brackets.charAt(0));
    open.add(value);
    levels.push(new Level(value, children.iterator(), brackets.charAt(1)));
  }

  private static String leaf(Object value) {
    if (value instanceof Span span) {
      return "{\"line\":%s,\"column\":%s,\"endLine\":%s,\"endColumn\":%s}"
          .formatted(span.line(), span.column(), span.endLine(), span.endColumn());
    }
    String text = value instanceof Enum<?> constant ? constant.name() : "" + value;
    boolean isNumber =
        value instanceof Number && text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
    return isNumber || value instanceof Boolean ? text : Escapes.quote(text, '"');
  }

  private static String key(String name) {
    return Escapes.quote(name, '"') + ":";
  }

  private static String comma(List<Child> earlier) {
    return earlier.isEmpty() ? "" : ",";
  }
}
