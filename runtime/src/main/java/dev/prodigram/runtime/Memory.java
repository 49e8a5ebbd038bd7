package dev.prodigram.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The last parse of an edited text that had no errors, and how much of its text is still the same.
 *
 * @param begin where its text began, after any byte-order mark
 * @param length of that text
 * @param prefix how many characters at its beginning no edit has touched
 * @param suffix the same at its end
 * @param behind the furthest that any token has looked back
 */
record Memory(@Nullable Piece root, int begin, int length, int prefix, int suffix, int behind) {
  static final Memory BLANK = new Memory(null, 0, 0, 0, 0, 0);

  Memory edited(int keptBefore, int keptAfter) {
    return new Memory(
        root, begin, length, Math.min(prefix, keptBefore), Math.min(suffix, keptAfter), behind);
  }
}
