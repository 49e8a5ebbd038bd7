package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.print.TreePrinter;
import dev.prodigram.runtime.tree.Shapes;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a generated printer calls. Like {@link Machine}, it is not for use by hand: call {@code
 * XPrinter} instead.
 */
@SuppressWarnings("exports") // JSpecify is for checkers; users need not have it.
public final class Printer {
  private final TreePrinter printer;

  /**
   * Unpacks the rules of a parser's grammar from the pieces of their text.
   *
   * @param inverses each gives the arguments that a constructor or method would build a value from,
   *     or null if there are none
   */
  public Printer(
      int format,
      List<Function<@Nullable Object, Object @Nullable []>> inverses,
      String... pieces) {
    printer = new TreePrinter(format, inverses, pieces);
  }

  /** The text that the parser reads as the value. */
  public String print(Parser<?> parser, @Nullable Object value) {
    SessionFactory sessions = parser.sessions();
    printer.attach(sessions);
    return printer.set(sessions, value, null).text;
  }

  /** Parses a source for editing. */
  public <T> Document<T> edit(Parser<T> parser, Shapes shapes, Source source) {
    printer.attach(parser.sessions());
    return new Document<>(printer, parser, shapes, source);
  }
}
