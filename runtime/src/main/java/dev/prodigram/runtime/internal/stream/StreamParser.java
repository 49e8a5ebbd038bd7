package dev.prodigram.runtime.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.LayoutTable;
import dev.prodigram.runtime.internal.text.Range;
import dev.prodigram.runtime.internal.text.Sources;
import dev.prodigram.runtime.internal.text.StrictReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Parses a reader as far as the next element of the start symbol's lists, and forgets each once it
 * is given. The start symbol's own value is never built.
 */
public final class StreamParser extends Driver implements Iterator<Object> {
  /** How much text stays before the place that is being read, for look-behind and for messages. */
  static final int HISTORY = 1_024;

  private final ReaderTokens input;
  private final GrammarTable outline;
  private final Deque<Object> ready = new ArrayDeque<>();
  private final Consumer<Object> sink;

  /** The start rule's positions before this one have been drained. */
  private int drained;

  /** Whether the list in the slot after those has just been emptied. */
  private boolean isBetweenItems;

  /** By slot: the start rule's tokens whose text has been dropped, for an error to point at. */
  private final Map<Integer, Span> dropped = new HashMap<>();

  private boolean isOver;

  /** What is thrown once the elements before it have been given. */
  private @Nullable RuntimeException failure;

  public static <E> Stream<E> stream(SessionFactory parser, Reader reader, Class<E> type) {
    requireStreamable(parser, type);
    return stream(parser.session(Sources.opening(Sources.UNNAMED)), reader, type);
  }

  public static <E> Stream<E> stream(SessionFactory parser, Path file, Class<E> type)
      throws IOException {
    requireStreamable(parser, type);
    Reader reader = new StrictReader(file, parser.options().charset());
    return stream(parser.session(Sources.opening(file.toString())), reader, type)
        .onClose(
            () -> {
              try {
                reader.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  @SuppressWarnings("unchecked") // The streamer gives only instances of the type, or of its box.
  private static <E> Stream<E> stream(Session session, Reader reader, Class<E> type) {
    Iterator<Object> elements =
        new StreamParser(session, new ReaderTokens(session, reader), boxed(type));
    return (Stream<E>)
        StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(
                elements, Spliterator.ORDERED | Spliterator.NONNULL),
            false);
  }

  private static void requireStreamable(SessionFactory parser, Class<?> type) {
    requireNonNull(type, "type");
    parser.requireStateless("A stream");
    if (!parser.tables().outline().streams) {
      throw new UnsupportedOperationException(
          "This grammar cannot be streamed: its start production must have a List component, and must not begin with itself.");
    }
    List<Class<?>> elements = parser.actions().get().elementTypes();
    if (elements.stream().noneMatch(element -> overlap(element, boxed(type)))) {
      throw new IllegalArgumentException(
          "No element can be a "
              + type.getSimpleName()
              + ": the start production's lists hold "
              + String.join(" and ", elements.stream().map(Class::getSimpleName).toList())
              + ".");
    }
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  /** Whether an object can be an instance of both, by the rule for Java's casts. */
  private static boolean overlap(Class<?> one, Class<?> other) {
    if (one.isAssignableFrom(other) || other.isAssignableFrom(one)) {
      return true;
    } else if (one.isSealed()) {
      return Stream.of(one.getPermittedSubclasses()).anyMatch(kind -> overlap(kind, other));
    } else if (other.isSealed()) {
      return overlap(other, one);
    }
    return (one.isInterface() && !Modifier.isFinal(other.getModifiers()))
        || (other.isInterface() && !Modifier.isFinal(one.getModifiers()));
  }

  private StreamParser(Session session, ReaderTokens input, Class<?> type) {
    super(session, input, Mode.EXACT);
    this.input = input;
    this.outline = tables.outline();
    this.sink =
        element -> {
          if (type.isInstance(element)) {
            ready.add(element);
          }
        };
    input.onMove =
        (source, conversions) -> {
          stack.source = source;
          attach(conversions, session.options());
        };
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && !isOver) {
      try {
        if (isBetweenItems) {
          forget();
        }
        run();
        isOver = !isBetweenItems;
      } catch (RuntimeException thrown) {
        if (thrown instanceof ParseException error && !(error instanceof LimitException)) {
          input.completeLine(error);
        }
        failure = thrown;
        isOver = true;
      }
    }
    if (ready.isEmpty() && failure != null) {
      throw failure;
    }
    return !ready.isEmpty();
  }

  @Override
  public Object next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  private void forget() {
    isBetweenItems = false;
    Source before = stack.source;
    int cut = input.release();
    // A fork's moves may have gone on into the next element.
    for (int item = 0; item < items.size && cut > 0; item++) {
      items.ranges[item] =
          Range.of(Range.from(items.ranges[item]) - cut, Range.to(items.ranges[item]) - cut);
    }
    for (int slot = 0; slot <= stack.top && cut > 0; slot++) {
      int start = stack.starts[slot];
      int length = stack.ends[slot] - start;
      if (slot > 0
          && start < cut
          && outline.followsToken(stack.states[slot])
          && !dropped.containsKey(slot)) {
        dropped.put(slot, Sources.window(before, start, start + length).span(0, length));
      }
      stack.starts[slot] =
          stack.starts[slot] == ParseStack.EMPTY
              ? ParseStack.EMPTY
              : Math.max(0, stack.starts[slot] - cut);
      stack.ends[slot] = Math.max(0, stack.ends[slot] - cut);
    }
  }

  @Override
  protected Span spanOfToken(int slot, int start, int end) {
    Span old = dropped.get(slot);
    return old == null ? super.spanOfToken(slot, start, end) : old;
  }

  @Override
  public boolean isPaused() {
    return isBetweenItems;
  }

  @Override
  public void shift(int state, int start, int end, @Nullable Object value) {
    input.requireShort(input.kept, end);
    LayoutTable layout = tables.tokens.layout;
    if (layout != null && layout.dedentsEarly() && outline.token(state) == layout.dedent()) {
      // The lexer may have begun again in the middle of a gap that came in pieces.
      super.shift(state, stack.ends[stack.top], stack.ends[stack.top], value);
    } else {
      super.shift(state, start, end, value);
    }
  }

  @Override
  public void act(int rule, int base) {
    if (base == 1 && rules.left[rule] == outline.start) {
      actions.drain(rule, 1, drained, Integer.MAX_VALUE, sink);
    } else {
      super.act(rule, base);
    }
  }

  @Override
  public void reduce(int rule) {
    super.reduce(rule);
    int top = stack.top;
    if (!outline.lists.get(rules.left[rule])) {
      isBetweenItems &= top > drained + 1 || rules.left[rule] != outline.start;
      return;
    }
    int owner = owner(outline.kernels[stack.states[top]], top);
    if (owner >= 0) {
      actions.drain(owner, 1, drained, top, sink);
      drained = top - 1;
      items.size = Range.from(stack.bits[top]);
      stack.bits[top] = Range.of(items.size, items.size);
      isBetweenItems = true;
      input.kept = stack.ends[top];
    }
  }

  /** A rule of the start symbol that the list in the slot is sure to be a part of, or -1. */
  private int owner(int[] kernel, int slot) {
    int owner = -1;
    for (int item : kernel) {
      int left = rules.left[outline.rules[item]];
      if (left == outline.start && outline.dot(item) == slot) {
        owner = outline.rules[item];
      } else if (outline.dot(item) > 1 || outline.symbols[item] != states.terminals + left) {
        return -1;
      }
    }
    return owner;
  }
}
