package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.lex.SuspendedScans.Change;
import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.TokenTable.Guard;
import java.util.List;

/** A branch of a regex that has come to the end of a text, and goes on through more. */
final class RegexScan {
  /** Where the best match is, of those that the end of the text has any bearing on. */
  private enum Match {
    NONE,
    AT_END,
    EARLIER
  }

  private final Automata automata;
  private final boolean shortest;
  private final List<Guard> atEnd;

  /** The text from the first place whose look-ahead may yet change, and the state before it. */
  private String rest;

  private int state;
  private Match match = Match.NONE;
  private boolean isAlive;

  /**
   * Takes a scan that is in the state before the rest of the text.
   *
   * @param shortest whether its first match is its last
   */
  RegexScan(Automata automata, int state, boolean shortest, List<Guard> atEnd, String rest) {
    this.automata = automata;
    this.state = state;
    this.shortest = shortest;
    this.atEnd = atEnd;
    this.rest = rest;
    run();
  }

  boolean matchesToTheEnd() {
    return match == Match.AT_END;
  }

  Change advance(String more) {
    Match before = match;
    rest += more;
    run();
    // A look-behind would need the text that has been dropped.
    if (!isAlive || atEnd.stream().anyMatch(Guard::behind)) {
      return Change.ENDED;
    }
    return match == before && match != Match.EARLIER ? Change.NONE : Change.MOVED;
  }

  private void run() {
    RegexMatcher guards = atEnd.isEmpty() ? null : new RegexMatcher(automata, rest);
    int doubtful = -1;
    int current = state;
    match = Match.NONE;
    isAlive = false;
    for (int at = 0; current != 0; at = rest.offsetByCodePoints(at, 1)) {
      boolean holds = automata.cells[current] != 0;
      boolean isFinal = true;
      if (holds && guards != null) {
        RegexMatcher.Verdict verdict = guards.judge(atEnd, at);
        holds = verdict.holds();
        isFinal = verdict.isFinal();
      }
      if (doubtful < 0 && (!isFinal || at == rest.length())) {
        doubtful = at;
        state = current;
      }
      if (holds) {
        match = at == rest.length() ? Match.AT_END : Match.EARLIER;
      }
      if ((holds && shortest) || at == rest.length()) {
        isAlive = !isFinal || (!(holds && shortest) && automata.goesOn(current));
        break;
      }
      current = automata.next(current, rest.codePointAt(at));
    }
    rest = doubtful < 0 ? "" : rest.substring(doubtful);
    state = doubtful < 0 ? 0 : state;
  }
}
