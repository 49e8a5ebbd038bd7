package dev.prodigram.runtime.internal.table;

import java.util.BitSet;

/**
 * A form of comment; an empty {@code close} is the line's end.
 *
 * @param firsts the classes of characters with which it can open
 * @param boundary if it opens with a word, the classes of characters that it does not open before
 */
public record Comment(
    int kind,
    String open,
    String close,
    boolean nested,
    boolean ignoreCase,
    BitSet firsts,
    BitSet boundary) {
  static Comment read(PackedNumbers in, int format, Automata automata) {
    int kind = in.next();
    String open = in.string();
    String close = in.string();
    boolean nested = in.flag();
    if (format > 1) {
      return new Comment(kind, open, close, nested, in.flag(), in.set(), in.set());
    }
    BitSet firsts = new BitSet();
    firsts.set(automata.classOf(open.codePointAt(0)));
    return new Comment(kind, open, close, nested, false, firsts, new BitSet());
  }

  /** Whether its marks are found by their exact text alone. */
  public boolean isPlain() {
    return !ignoreCase && boundary.isEmpty();
  }

  /** Whether so many characters at the offset are the beginning of one of its marks. */
  public boolean matches(String mark, int length, String text, int at) {
    if (!text.regionMatches(ignoreCase, at, mark, 0, length)) {
      return false;
    }
    for (int i = 0; ignoreCase && i < length; i++) {
      char c = text.charAt(at + i);
      if (c != mark.charAt(i) && (isTurkic(c) || isTurkic(mark.charAt(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Unicode's case folding keeps these apart from an i, though {@link String} does not. */
  private static boolean isTurkic(char c) {
    return c == 0x130 || c == 0x131;
  }

  /**
   * Whether a mark stands inside the comment. If that opens with a word, a piece of one is none.
   */
  public boolean hasMark(String mark, String text, int at) {
    return matches(mark, mark.length(), text, at)
        && (boundary.isEmpty() || !(isInAWord(text, at) || isInAWord(text, at + mark.length())));
  }

  private static boolean isInAWord(String text, int at) {
    return at < text.length()
        && Character.isLetterOrDigit(text.codePointBefore(at))
        && Character.isLetterOrDigit(text.codePointAt(at));
  }
}
