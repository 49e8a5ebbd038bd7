package dev.prodigram.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes a parse down, a line for each event. */
final class Trace implements ParseListener {
  /** More than a quotation shows. */
  private static final int EXCERPT = 64;

  private final Appendable out;

  Trace(Appendable out) {
    this.out = out;
  }

  @Override
  public void token(Lexeme token) {
    write("read ", token.name(), token.span());
  }

  @Override
  public void production(String name, Span span, @Nullable Object value) {
    write("built", name, span);
  }

  private void write(String verb, String name, Span span) {
    String text =
        Display.quoted(
            span.source().text(span.start(), Math.min(span.end(), span.start() + EXCERPT)));
    try {
      out.append(
          String.format(
              "%-15s %s %s%s\n",
              span, verb, Display.bounded(name), text.equals(name) ? "" : " " + text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
