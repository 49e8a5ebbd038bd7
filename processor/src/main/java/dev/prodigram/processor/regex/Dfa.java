package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;

/**
 * A deterministic automaton over code points; that of a regex is minimal. State 0 is the start;
 * there is no dead state, so a missing edge ends the match.
 */
public record Dfa(List<State> states) {
  /** What {@link #step} gives where there is no edge. */
  public static final int DEAD = -1;

  /** A state, whose edges have disjoint labels and distinct targets. */
  public record State(boolean accepting, List<Edge> edges) {
    /** The code points that some edge takes. */
    public CodePoints readable() {
      return CodePoints.of(edges.stream().flatMap(edge -> edge.label().ranges().stream()).toList());
    }
  }

  /** A move to the state numbered {@code target}. */
  public record Edge(CodePoints label, int target) {}

  /** Accepts the texts that take one code point from each set in turn. No set may be empty. */
  public static Dfa chain(List<CodePoints> labels) {
    List<State> states = new ArrayList<>();
    for (CodePoints label : labels) {
      states.add(new State(false, List.of(new Edge(label, states.size() + 1))));
    }
    states.add(new State(true, List.of()));
    return new Dfa(List.copyOf(states));
  }

  /** The state after reading a code point, or {@link #DEAD}, which is never left. */
  public int step(int state, int codePoint) {
    if (state != DEAD) {
      for (Edge edge : states.get(state).edges()) {
        if (edge.label().contains(codePoint)) {
          return edge.target();
        }
      }
    }
    return DEAD;
  }

  /** Whether a state, which may be {@link #DEAD}, accepts. */
  public boolean accepts(int state) {
    return state != DEAD && states.get(state).accepting();
  }

  /** The state after reading a text from the start, or {@link #DEAD}. */
  public int after(String text) {
    return text.codePoints().reduce(0, this::step);
  }

  /** The code points with which an accepted text can end. */
  public CodePoints lasts() {
    return states.stream()
        .flatMap(state -> state.edges().stream())
        .filter(edge -> accepts(edge.target()))
        .map(Edge::label)
        .distinct()
        .reduce(CodePoints.NONE, CodePoints::union);
  }

  /** Whether the automaton accepts no text at all. */
  public boolean isEmpty() {
    return !accepts(0) && states.get(0).edges().isEmpty();
  }
}
