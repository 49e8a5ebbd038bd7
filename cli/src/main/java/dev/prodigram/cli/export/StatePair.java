package dev.prodigram.cli.export;

import dev.prodigram.processor.regex.Dfa;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where two automata are after the same text. */
public record StatePair(int one, int other) {
  /** Every pair that some text leads to. */
  public static Set<StatePair> reachable(Dfa one, Dfa other) {
    Set<StatePair> seen = new LinkedHashSet<>(List.of(new StatePair(0, 0)));
    Deque<StatePair> work = new ArrayDeque<>(seen);
    while (!work.isEmpty()) {
      StatePair pair = work.remove();
      for (Dfa.Edge mine : one.states().get(pair.one).edges()) {
        for (Dfa.Edge theirs : other.states().get(pair.other).edges()) {
          var next = new StatePair(mine.target(), theirs.target());
          if (!mine.label().intersect(theirs.label()).isEmpty() && seen.add(next)) {
            work.add(next);
          }
        }
      }
    }
    return seen;
  }
}
