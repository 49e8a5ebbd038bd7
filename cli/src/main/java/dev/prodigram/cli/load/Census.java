package dev.prodigram.cli.load;

import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Conflict;
import java.util.stream.Stream;

/**
 * The size of a grammar's parser, counted as Bison counts it so that the two can be compared.
 *
 * @param deferred what Bison would count as conflicts too, but the parser decides while it runs
 */
public record Census(int rules, int states, int conflicts, int deferred) {
  /** Bison adds a start rule, and a state after the end of input. */
  public static Census of(Automaton automaton) {
    return new Census(
        automaton.grammar().rules().size() + 1,
        automaton.states().size() + 1,
        count(automaton.conflicts().stream()),
        0);
  }

  /** Leaves out of the conflicts those that the parser decides by looking further ahead. */
  static Census of(Resolution resolution) {
    Census all = of(resolution.automaton());
    int left = count(resolution.open().stream());
    return new Census(all.rules, all.states, left, all.conflicts - left);
  }

  /** Bison counts a conflict for each move that must give way. */
  private static int count(Stream<Conflict> conflicts) {
    return conflicts.mapToInt(conflict -> conflict.moves().size() - 1).sum();
  }

  @Override
  public String toString() {
    return Messages.census(this);
  }
}
