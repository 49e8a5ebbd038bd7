package dev.prodigram.runtime.internal.incremental;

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
public record PreviousParse(
    @Nullable Subtree root, int begin, int length, int prefix, int suffix, int behind) {
  public static final PreviousParse BLANK = new PreviousParse(null, 0, 0, 0, 0, 0);

  public PreviousParse edited(int keptBefore, int keptAfter) {
    return new PreviousParse(
        root, begin, length, Math.min(prefix, keptBefore), Math.min(suffix, keptAfter), behind);
  }
}
