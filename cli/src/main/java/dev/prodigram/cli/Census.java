package dev.prodigram.cli;

import dev.prodigram.processor.lr.Automaton;

/** The size of a grammar's parser, counted as Bison counts it so that the two can be compared. */
public record Census(int rules, int states, int conflicts) {
  /**
   * Bison adds a start rule and a state after the end of input, and counts a conflict for each move
   * that must give way.
   */
  public static Census of(Automaton automaton) {
    return new Census(
        automaton.grammar().rules().size() + 1,
        automaton.states().size() + 1,
        automaton.conflicts().stream().mapToInt(conflict -> conflict.moves().size() - 1).sum());
  }

  @Override
  public String toString() {
    return rules + " rules, " + states + " states, " + conflicts + " conflicts";
  }
}
