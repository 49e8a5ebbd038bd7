package dev.prodigram.cli.explain;

import dev.prodigram.runtime.Span;

/** A table does not take a text. The message begins with the file, line and column. */
public final class RejectedException extends Exception {
  private static final long serialVersionUID = 1L;

  RejectedException(Span place, String reason) {
    super(place.source().name() + ":" + place.line() + ":" + place.column() + ": " + reason);
  }
}
