package dev.prodigram.processor.regex;

import java.util.List;

/**
 * A minimal deterministic automaton over code points. State 0 is the start; there is no dead state,
 * so a missing edge ends the match.
 */
public record Dfa(List<State> states) {
  /** A state, whose edges have disjoint labels and distinct targets. */
  public record State(boolean accepting, List<Edge> edges) {}

  /** A move to the state numbered {@code target}. */
  public record Edge(CodePoints label, int target) {}
}
