package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The scans that have come to the end of a text that may go on. While more text leaves each of them
 * as it is, lexing would have the same outcome, so a long token is not read again for each chunk.
 */
public final class SuspendedScans {
  /** A shorter scan may yet turn out to be a literal, and is cheap to do again. */
  private static final int LONG = 256;

  private final Automata automata;
  private final String text;
  private final int maxTokenLength;

  /** Each moves on through more text, and says whether it is as it was. */
  private final List<Predicate<String>> scans = new ArrayList<>();

  /** Whether the outcome depends on the end in some way that no scan stands for. */
  private boolean isUnknown;

  /** Whether a match runs to the end, so that whatever looks there later moves along with it. */
  private boolean isMatched;

  /** How much has been added, and how much can be before a token may pass the limit. */
  private int added;

  private int room = Integer.MAX_VALUE;

  SuspendedScans(Automata automata, String text, int maxTokenLength) {
    this.automata = automata;
    this.text = text;
    this.maxTokenLength = maxTokenLength;
  }

  /** Notes a look at the end for the beginning of something. */
  void peeked() {
    isUnknown |= !isMatched;
  }

  /** Notes something that any more text may change. */
  void unknown() {
    isUnknown = true;
  }

  /** Notes a regex that has come from the offset to the end, in that state. */
  void inState(int start, int reached) {
    boolean accepts = automata.cells[reached] != 0;
    int[] state = {reached};
    isMatched |= accepts;
    add(
        start,
        more -> {
          for (int at = 0; at < more.length(); at = more.offsetByCodePoints(at, 1)) {
            state[0] = automata.next(state[0], more.codePointAt(at));
            if (state[0] == 0 || (!accepts && automata.cells[state[0]] != 0)) {
              return false;
            }
          }
          return accepts == (automata.cells[state[0]] != 0) && automata.goesOn(state[0]);
        });
  }

  /** Notes a comment that runs from the offset to the end of its line. */
  void untilLineBreak(int start) {
    isMatched = true;
    add(start, more -> Lines.endOfLine(more, 0) == more.length());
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
          return !isClosed;
        });
  }

  /** Notes something that begins at the offset and lacks that many code points. */
  void lacking(int start, int codePoints) {
    int[] lack = {codePoints};
    add(
        start,
        more -> {
          lack[0] -= more.codePointCount(0, more.length());
          return lack[0] > 0;
        });
  }

  private void add(int start, Predicate<String> scan) {
    int length = text.length() - start;
    isUnknown |= length < LONG;
    room = length > maxTokenLength ? room : Math.min(room, maxTokenLength - length);
    scans.add(scan);
  }

  /**
   * Whether lexing would have the same outcome with all that has come since, which is in {@code
   * all} from the offset on. Once it would not, it never would again.
   */
  public boolean outlast(StringBuilder all, int from) {
    isUnknown |= scans.isEmpty() || all.length() - from > room;
    if (!isUnknown) {
      String more = all.substring(from + added, Math.max(from + added, whole(all)));
      added += more.length();
      isUnknown = !scans.stream().allMatch(scan -> scan.test(more));
    }
    return !isUnknown;
  }

  /** The length, less a high surrogate that waits for its other half. */
  public static int whole(StringBuilder text) {
    int length = text.length();
    return length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
  }
}
