package dev.prodigram.processor.testing;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words what came of a parse, briefly enough to stand in an assertion. */
public final class Outcome {
  private Outcome() {}

  /**
   * A tree such as {@code Add(Num(1), _)}, or {@code fails 1:4 [')', Num]}, {@code invalid 1:4-1:6}
   * or {@code refused}.
   */
  public static String of(Parser<?> parser, String input) {
    try {
      return show(parser.parse(input));
    } catch (SyntaxException e) {
      return "fails " + e.span().line() + ":" + e.span().column() + " " + e.expected();
    } catch (ActionException e) {
      return "invalid " + e.span();
    } catch (LimitException e) {
      return "refused";
    }
  }

  public static String show(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Outcome::show).orElse("_");
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Outcome::show).toList().toString();
    }
    if (!(value instanceof Record)) {
      return String.valueOf(value);
    }
    return Stream.of(value.getClass().getRecordComponents())
        .map(component -> show(get(component, value)))
        .collect(Collectors.joining(", ", value.getClass().getSimpleName() + "(", ")"));
  }

  private static Object get(RecordComponent component, Object value) {
    try {
      component.getAccessor().setAccessible(true);
      return component.getAccessor().invoke(value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.getName(), e);
    }
  }
}
