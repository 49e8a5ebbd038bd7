package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.table.ParseTables;

/**
 * A generated parser's tables, unpacked once and shared by all its parses. Like {@link Machine},
 * this is for generated code and not for use by hand.
 */
public final class Tables {
  final ParseTables unpacked;

  /** Unpacks tables of the given format from the pieces of their text. */
  public Tables(int format, String... pieces) {
    unpacked = new ParseTables(format, pieces);
  }
}
