package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.TokenTable.Branch;
import dev.prodigram.runtime.internal.table.TokenTable.Guard;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs regexes over one text, in time linear in that text however often it is asked.
 *
 * <p>A scan that goes far past its match could be repeated from every later position. So such a
 * scan leaves a note of its outcome every few characters, and later scans stop at a note (Reps,
 * "Maximal-Munch Tokenization in Linear Time").
 */
public final class RegexMatcher {
  public static final int NONE = -1;

  /** How far a scan may go to no purpose before it takes notes. */
  static final int SLACK = 64;

  private final Automata automata;
  private final String text;

  /**
   * From a state and position to the end of the best match from there on, and to where that scan
   * stopped. Both are packed pairs.
   */
  private final Map<Long, Long> notes = new HashMap<>();

  /** Another on the same text, whose looks do not count. */
  private @Nullable RegexMatcher probe;

  /** No note lies past this position. */
  private int horizon = -1;

  /** Where the furthest long match ends. A scan that begins before there may repeat that one. */
  private int covered = -1;

  /** For such scans, from a state and position to what came of it. */
  private final Map<Long, Outcome> outcomes = new HashMap<>();

  /** How many characters such scans have read. */
  long reread;

  /** The end of a scan's last match, and the offset and state at which it stopped. */
  private record Outcome(int end, int stop, int state) {}

  /** The last offset that any outcome so far depends on; the text's length stands for its end. */
  public int examined = -1;

  /** The furthest that a scan has gone backwards. */
  public int behind;

  /** Whether more text may follow, so that it matters exactly if the end was examined. */
  public boolean isOpen;

  /** Who wants to know just how the end of such a text was examined. */
  public @Nullable SuspendedScans scans;

  public RegexMatcher(Automata automata, String text) {
    this.automata = automata;
    this.text = text;
  }

  /** The end of the regex's match at {@code start}, or {@link #NONE}. */
  public int match(Regex regex, int start) {
    if (!regex.lazy() || regex.branches().length == 1) {
      return match(regex, start, text.length());
    }
    // The shortest match wins, so it does not depend on what other branches would read beyond it.
    if (probe == null) {
      probe = new RegexMatcher(automata, text);
    }
    int shortest = probe.match(regex, start, text.length());
    return match(regex, start, shortest == NONE ? text.length() : shortest);
  }

  private int match(Regex regex, int start, int limit) {
    int best = NONE;
    for (Branch branch : regex.branches()) {
      if (!branch.atStart().isEmpty() && !hold(branch.atStart(), start)) {
        continue;
      }
      boolean plain = branch.atEnd().isEmpty() && !regex.lazy();
      int end;
      if (plain && start < covered && scans == null) {
        end = longestAgain(branch.state(), start);
      } else if (plain && start > horizon) {
        end = longest(branch.state(), start);
      } else {
        end = scan(branch.state(), start, limit, false, regex.lazy(), branch.atEnd());
      }
      if (end - start > 4 * SLACK) {
        covered = Math.max(covered, end);
      }
      if (end != NONE && (best == NONE || regex.lazy() == (end < best))) {
        best = end;
      }
    }
    return best;
  }

  void examine(int at) {
    examined = Math.max(examined, at);
    if (scans != null && at >= text.length()) {
      scans.peeked();
    }
  }

  /**
   * Notes that a scan from one offset has stopped in the state, before the character at another.
   */
  private void stopped(int start, int state, int at, boolean shortest, List<Guard> atEnd) {
    boolean isCutOff = isOpen && at == text.length();
    boolean isOver = isCutOff && !automata.goesOn(state);
    examined = Math.max(examined, isOver ? at - 1 : at);
    if (scans != null && isOver) {
      scans.unknown();
    } else if (scans != null && isCutOff) {
      scans.inState(start, new RegexScan(automata, state, shortest, atEnd, ""));
    }
  }

  /** How far the regex gets from {@code start} before no text of it can go on. */
  public int reach(Regex regex, int start) {
    int furthest = start;
    for (Branch branch : regex.branches()) {
      int at = start;
      int state = hold(branch.atStart(), start) ? branch.state() : 0;
      while (at < text.length() && (state = automata.next(state, text.codePointAt(at))) != 0) {
        at = text.offsetByCodePoints(at, 1);
      }
      furthest = Math.max(furthest, at);
    }
    return furthest;
  }

  private int longest(int first, int start) {
    int[] cells = automata.cells;
    int state = first;
    int end = NONE;
    int at = start;
    while (true) {
      // Most characters keep the state. Looping on those spares each a wait for the last one's row.
      int next = 0;
      int c = 0;
      while (at < text.length()) {
        c = text.charAt(at);
        if (Character.isHighSurrogate((char) c)) {
          c = text.codePointAt(at);
        }
        int target = cells[state + automata.classOf(c)];
        if (target != state) {
          next = target;
          break;
        }
        at += Character.charCount(c);
      }
      if (cells[state] != 0) {
        end = at;
      }
      if (next == 0) {
        break;
      }
      state = next;
      at += Character.charCount(c);
    }
    stopped(start, state, at, false, List.of());
    return at - Math.max(start, end) > SLACK
        ? scan(first, start, text.length(), false, false, List.of())
        : end;
  }

  /** The longest match inside an earlier one, as when a repair tries a quote at every error. */
  private int longestAgain(int first, int start) {
    List<Long> passed = new ArrayList<>();
    int state = first;
    int end = NONE;
    int at = start;
    Outcome outcome = null;
    while (outcome == null) {
      end = automata.cells[state] != 0 ? at : end;
      if (at % SLACK < 2 && at - start >= SLACK) {
        long key = (long) state << 32 | at;
        Outcome known = outcomes.get(key);
        if (known != null) {
          outcome = new Outcome(known.end >= at ? known.end : end, known.stop, known.state);
          break;
        }
        passed.add(key);
      }
      int next = at < text.length() ? automata.next(state, text.codePointAt(at)) : 0;
      if (next == 0) {
        outcome = new Outcome(end, at, state);
      } else {
        state = next;
        at += Character.charCount(text.codePointAt(at));
      }
    }
    reread += at - start;
    for (Long key : passed) {
      outcomes.put(key, outcome);
    }
    stopped(start, outcome.state, outcome.stop, false, List.of());
    return outcome.end;
  }

  /** Whether look-arounds hold, and whether more text could change that. */
  record Verdict(boolean holds, boolean isFinal) {}

  /** Like {@link #hold}, for a caller that will itself tell the {@link #scans}. */
  Verdict judge(List<Guard> guards, int at) {
    SuspendedScans listening = scans;
    int before = examined;
    scans = null;
    examined = -1;
    Verdict verdict = new Verdict(hold(guards, at), examined < text.length());
    scans = listening;
    examined = Math.max(examined, before);
    return verdict;
  }

  boolean hold(List<Guard> guards, int at) {
    for (int i = 0; i < guards.size(); i++) {
      Guard guard = guards.get(i);
      int limit = guard.behind() ? (text.startsWith("\uFEFF") ? 1 : 0) : text.length();
      if ((scan(guard.state(), at, limit, guard.behind(), true, List.of()) != NONE)
          == guard.negated()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The general scan: in either direction, to the first or last match, reading and leaving notes.
   */
  private int scan(
      int first, int start, int limit, boolean backwards, boolean shortest, List<Guard> atEnd) {
    int end = NONE;
    List<Long> passed = new ArrayList<>();
    int at = start;
    int noted = -1;
    int state = first;
    // Of a long scan: the first place whose look-ahead has come to the end, and the state there.
    int doubtful = NONE;
    int stateInDoubt = 0;
    while (state != 0) {
      boolean matches = automata.cells[state] != 0;
      if (matches && scans != null && at - start > SuspendedScans.LONG && !atEnd.isEmpty()) {
        Verdict verdict = judge(atEnd, at);
        matches = verdict.holds();
        if (!verdict.isFinal() && doubtful == NONE) {
          doubtful = at;
          stateInDoubt = state;
        }
      } else if (matches) {
        matches = hold(atEnd, at);
      }
      if (matches) {
        end = at;
        if (shortest) {
          break;
        }
        passed.clear();
      } else if (at % SLACK < 2) { // Two in a row, since a surrogate pair may step over one.
        long key = (long) state << 32 | at;
        Long known = notes.get(key);
        if (known != null) {
          end = Range.from(known) == NONE ? end : Range.from(known);
          noted = Range.to(known);
          behind = backwards ? text.length() : behind;
          break;
        }
        passed.add(key);
      }
      if (at == limit) {
        break;
      }
      int c = backwards ? text.codePointBefore(at) : text.codePointAt(at);
      at += backwards ? -Character.charCount(c) : Character.charCount(c);
      state = automata.next(state, c);
    }
    if (backwards) {
      // The character or the beginning that stopped the scan counts too.
      behind = Math.max(behind, start - at + 2);
    } else if (scans != null && doubtful != NONE) {
      scans.inState(
          start, new RegexScan(automata, stateInDoubt, shortest, atEnd, text.substring(doubtful)));
    } else {
      stopped(start, shortest && end != NONE ? 0 : state, at, shortest, atEnd);
    }
    examined = backwards ? examined : Math.max(examined, noted);
    boolean isCutShort = !backwards && at == limit && limit < text.length();
    if (Math.abs(at - start) > SLACK && !isCutShort) {
      for (Long key : passed) {
        notes.put(key, Range.of(shortest ? end : NONE, Math.max(at, noted)));
      }
      horizon = Math.max(horizon, passed.isEmpty() ? -1 : at);
    }
    return end;
  }
}
