package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes a parse down, a line for each event. */
public final class TraceListener implements ParseListener {
  /** More than a quotation shows. */
  private static final int EXCERPT = 64;

  private final Appendable out;

  public TraceListener(Appendable out) {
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
            Sources.text(
                span.source(), span.start(), Math.min(span.end(), span.start() + EXCERPT)));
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
