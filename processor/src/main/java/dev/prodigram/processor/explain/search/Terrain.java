package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What every search needs to know about one automaton, worked out once. */
record Terrain(
    Automaton automaton, List<Vertex> vertices, Derivations derivations, Distances distances) {
  /** Rules that derive nothing can stack up without end. */
  private static final int MAX_STACKS = 300;

  static Terrain of(Automaton automaton) {
    Derivations derivations = new Derivations(automaton.grammar());
    List<Vertex> vertices = Vertex.of(automaton, derivations);
    return new Terrain(
        automaton,
        vertices,
        derivations,
        new Distances(automaton.grammar(), vertices, derivations));
  }

  /** One parser's parse, unless the declared choices rule out a part that it took whole. */
  Optional<Parse> parse(Trail trail, boolean first, Budget budget) {
    Optional<Parse> parse = trail.parse(first, derivations);
    budget.spend(parse.map(it -> it.steps().size()).orElse(Trail.MAX_STEPS));
    return parse.filter(it -> it.isPossibleIn(automaton));
  }

  /** The tokens that some run of reductions from this whole stack ends by taking. */
  BitSet acceptable(List<State> states) {
    record Reach(Stack stack, BitSet tokens) {}
    Stack start = new Stack(vertices.get(0), distances);
    for (State state : states.subList(1, states.size())) {
      start = start.push(vertices.get(state.index()));
    }
    BitSet acceptable = new BitSet();
    Map<Stack, BitSet> seen = new HashMap<>();
    Deque<Reach> open = new ArrayDeque<>(List.of(new Reach(start, start.top.expected)));
    while (!open.isEmpty() && seen.size() < MAX_STACKS) {
      Reach reach = open.remove();
      BitSet taken = (BitSet) reach.tokens().clone();
      taken.and(reach.stack().top.taken);
      acceptable.or(taken);
      for (Vertex.Reduction reduction : reach.stack().top.reductions) {
        Stack reduced = reach.stack().reduce(reduction.rule());
        BitSet known = seen.computeIfAbsent(reduced, key -> new BitSet());
        BitSet tokens = (BitSet) reach.tokens().clone();
        tokens.and(reduction.tokens());
        tokens.andNot(known);
        known.or(tokens);
        if (!tokens.isEmpty()) {
          open.add(new Reach(reduced, tokens));
        }
      }
    }
    return acceptable;
  }
}
