package dev.prodigram.processor.lookahead;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The stacks of two readings that have taken the same tokens. */
record Rivals(Set<Stack> one, Set<Stack> other) {
  /** Each pair of the conflict's moves, after its token. */
  static List<Rivals> of(Conflict conflict, Stack stack, Readings readings) {
    List<Set<Stack>> outcomes = new ArrayList<>();
    List<Rivals> pairs = new ArrayList<>();
    for (Move move : conflict.moves()) {
      Set<Stack> outcome =
          readings.after(stack, move, conflict.lookahead(), Readings.Witness.NOBODY);
      outcomes.forEach(earlier -> pairs.add(new Rivals(earlier, outcome)));
      outcomes.add(outcome);
    }
    return pairs;
  }

  boolean bothAlive() {
    return !one.isEmpty() && !other.isEmpty();
  }

  /** The tokens for which both have a move. */
  Set<Terminal> shared(Readings readings) {
    Set<Terminal> tokens = readings.candidates(one);
    tokens.retainAll(readings.candidates(other));
    return tokens;
  }

  Rivals after(Terminal token, Readings readings) {
    Set<Stack> next = readings.after(one, token);
    return new Rivals(next, next.isEmpty() ? next : readings.after(other, token));
  }

  /** Whether the first can take one token, and the second another. */
  boolean take(Terminal first, Terminal second, Readings readings) {
    return !readings.after(one, first).isEmpty() && !readings.after(other, second).isEmpty();
  }
}
