package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.text.Display;
import java.io.Serializable;

/** What a serialized exception keeps of its span. */
record Excerpt(
    String name, int start, int end, int line, int column, int endLine, int endColumn, String text)
    implements Serializable {
  static Excerpt of(Span span) {
    Source source = span.source();
    int shown = Math.min(span.end() - span.start(), Display.MAX_REASON);
    return new Excerpt(
        source.name(),
        span.start(),
        span.end(),
        span.line(),
        span.column(),
        span.endLine(),
        span.endColumn(),
        source.text(span.start(), span.start() + shown));
  }

  Span span() {
    return new Span(Source.of(this), start, end);
  }

  int place(int offset, boolean wantsLine) {
    if (offset == start) {
      return wantsLine ? line : column;
    }
    return wantsLine ? endLine : endColumn;
  }
}
