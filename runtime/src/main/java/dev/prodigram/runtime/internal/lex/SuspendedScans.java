package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.table.Comment;
import dev.prodigram.runtime.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The scans that have come to the end of a text that may go on. While more text leaves each of them
 * as it is, lexing would have the same outcome, so a long token is not read again for each chunk.
 */
public final class SuspendedScans {
  /** A shorter scan may yet turn out to be a literal, and is cheap to do again. */
  static final int LONG = 256;

  private final String text;
  private final int maxTokenLength;

  /** What more text has done to a scan. */
  enum Change {
    NONE,
    /** It has another match, and still waits at the end. */
    MOVED,
    ENDED;

    static Change endedIf(boolean hasEnded) {
      return hasEnded ? ENDED : NONE;
    }
  }

  /** Each moves on through more text. */
  private final List<Function<String, Change>> scans = new ArrayList<>();

  /** Where the first scan begins. It is one of the earliest. */
  private int earliest = Integer.MAX_VALUE;

  /** Whether the first scan has ended, or a token may have passed the limit. */
  private boolean isOver;

  /** Whether the outcome depends on the end in some way that no scan stands for. */
  private boolean isUnknown;

  /** The start of a match that runs to the end, so that whatever looks there moves along; or -1. */
  private int matchedFrom = -1;

  /** How much has been added, and how much can be before a token may pass the limit. */
  private int added;

  private int room = Integer.MAX_VALUE;

  SuspendedScans(String text, int maxTokenLength) {

    this.text = text;
    this.maxTokenLength = maxTokenLength;
  }

  /** Notes a look at the end for the beginning of something. */
  void peeked() {
    isUnknown |= matchedFrom < 0;
  }

  /** Notes a token that does not run to the end, though a match that begins with it may. */
  void endsEarlier(int start) {
    isUnknown |= start == matchedFrom;
  }

  /** Notes that readings have cut the text differently, so that not all end with such a match. */
  public void parted() {
    isUnknown |= matchedFrom >= 0;
  }

  /** Notes something that any more text may change. */
  void unknown() {
    isUnknown = true;
  }

  /** Notes a regex that has come from the offset to the end. */
  void inState(int start, RegexScan scan) {
    matchedFrom = scan.matchesToTheEnd() ? start : matchedFrom;
    add(start, scan::advance);
  }

  /** Notes a comment that runs from the offset to the end of its line. */
  void untilLineBreak(int start) {
    matchedFrom = start;
    add(start, more -> Change.endedIf(Lines.endOfLine(more, 0) < more.length()));
  }

  /** Notes something that begins at the offset and lacks its closing text. */
  void until(int start, String close) {
    StringBuilder tail =
        new StringBuilder(text.substring(Math.max(0, text.length() - close.length() + 1)));
    add(
        start,
        more -> {
          boolean isClosed = tail.append(more).indexOf(close) >= 0;
          tail.delete(0, Math.max(0, tail.length() - close.length() + 1));
          return Change.endedIf(isClosed);
        });
  }

  /** Notes a comment that opens at the offset, and in which others nest. */
  void untilBalanced(int start, Comment form) {
    StringBuilder rest = new StringBuilder();
    int[] depth = {0};
    add(
        start,
        more -> {
          if (depth[0] == 0) {
            rest.append(text, start + form.open().length(), text.length());
            depth[0] = 1;
          }
          String all = rest.append(more).toString();
          int at = 0;
          while (!beginsOnly(form.close(), all, at) && !beginsOnly(form.open(), all, at)) {
            int change = CommentScanner.changeOfDepth(form, all, at);
            depth[0] += change;
            at += CommentScanner.width(form, change);
            if (depth[0] == 0) {
              return Change.ENDED;
            }
          }
          rest.delete(0, at);
          return Change.endedIf(rest.indexOf(form.close()) >= 0);
        });
  }

  /** Whether the text from the offset on is a beginning of the sign, and not all of it. */
  private static boolean beginsOnly(String sign, String text, int at) {
    int length = text.length() - at;
    return length < sign.length() && text.regionMatches(at, sign, 0, length);
  }

  /** Notes something that begins at the offset and lacks that many code points. */
  void lacking(int start, int codePoints) {
    int[] lack = {codePoints};
    add(
        start,
        more -> {
          lack[0] -= more.codePointCount(0, more.length());
          return Change.endedIf(lack[0] <= 0);
        });
  }

  private void add(int start, Function<String, Change> scan) {
    int length = text.length() - start;
    isUnknown |= length < LONG;
    room = length > maxTokenLength ? room : Math.min(room, maxTokenLength - length);
    scans.add(start < earliest ? 0 : scans.size(), scan);
    earliest = Math.min(earliest, start);
  }

  /**
   * Whether lexing would have the same outcome with all that has come since, which is in {@code
   * all} from the offset on. Once it would not, it never would again.
   */
  public boolean isUnchanged(StringBuilder all, int from) {
    advance(all, from);
    return !isOver && !isUnknown;
  }

  /** Whether, with all that, the token would still depend on the end of the text. */
  public boolean isWaiting(StringBuilder all, int from) {
    advance(all, from);
    return !isOver;
  }

  private void advance(StringBuilder all, int from) {
    isOver |= scans.isEmpty() || all.length() - from > room;
    if (isOver) {
      return;
    }
    String more = all.substring(from + added, Math.max(from + added, whole(all)));
    added += more.length();
    // Whether the others are run at all may depend on the first, but not the other way round.
    for (int i = 0; i == 0 || (i < scans.size() && !isUnknown); i++) {
      Change change = scans.get(i).apply(more);
      isOver |= i == 0 && change == Change.ENDED;
      isUnknown |= change != Change.NONE;
    }
  }

  /** The length, less a high surrogate that waits for its other half. */
  public static int whole(StringBuilder text) {
    int length = text.length();
    return length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
  }
}
