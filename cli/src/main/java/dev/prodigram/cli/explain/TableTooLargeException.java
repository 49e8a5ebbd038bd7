package dev.prodigram.cli.explain;

/** A table is past a size limit. The message is worded for users. */
public final class TableTooLargeException extends Exception {
  private static final long serialVersionUID = 1L;

  TableTooLargeException(String message) {
    super(message);
  }
}
