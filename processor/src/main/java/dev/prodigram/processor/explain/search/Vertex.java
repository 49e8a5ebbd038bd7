package dev.prodigram.processor.explain.search;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A state, laid out for walking the automaton in both directions. Tokens are sets of indices. */
final class Vertex {
  /** A rule to complete, and the tokens on which to do so. */
  record Reduction(Rule rule, BitSet tokens) {}

  final State state;

  /** The kernel, with the augmented start rule put back. */
  final List<Item> kernel;

  final Kernel numbers;

  /** Equal just for states with equal kernels. */
  final int core;

  /** Whether every item of the kernel began with the last symbol. */
  final boolean fresh;

  final List<Vertex> predecessors = new ArrayList<>();
  final List<Reduction> reductions = new ArrayList<>();

  /** The tokens that are shifted, or that end the parse. */
  final BitSet taken = new BitSet();

  /** The tokens that have any move. */
  final BitSet expected = new BitSet();

  /** The symbols that lead on, tokens first and in the order of their indices. */
  final List<Symbol> symbols = new ArrayList<>();

  final List<Vertex> targets = new ArrayList<>();

  private Vertex(State state, List<Item> kernel, int core, Derivations derivations) {
    this.state = state;
    this.kernel = kernel;
    this.numbers = new Kernel(kernel, derivations);
    this.core = core;
    boolean allBegun = kernel.size() == state.kernel().size();
    for (Item item : kernel) {
      allBegun &= item.dot() == 1;
    }
    this.fresh = allBegun;
  }

  /** A vertex for each state, at the state's index. */
  static List<Vertex> of(Automaton automaton, Derivations derivations) {
    Nonterminal start = automaton.grammar().start();
    Rule whole = new Rule(automaton.grammar().rules().size(), start, List.of(start), List.of());
    int accepting = requireNonNull(automaton.states().get(0).gotos().get(start));
    Map<List<Item>, Integer> cores = new HashMap<>();
    List<Vertex> vertices = new ArrayList<>();
    for (State state : automaton.states()) {
      List<Item> kernel = new ArrayList<>(state.kernel());
      if (state.index() == 0 || state.index() == accepting) {
        kernel.add(new Item(whole, state.index() == 0 ? 0 : 1));
      }
      cores.putIfAbsent(kernel, cores.size());
      vertices.add(new Vertex(state, kernel, requireNonNull(cores.get(kernel)), derivations));
    }
    vertices.forEach(vertex -> vertex.connect(vertices));
    return vertices;
  }

  private void connect(List<Vertex> vertices) {

    state
        .moves()
        .forEach(
            (token, moves) -> {
              for (Move move : moves) {
                expected.set(token.index());
                if (move instanceof Move.Reduce reduce) {
                  tokensOf(reduce.rule()).set(token.index());
                } else {
                  taken.set(token.index());
                }
                if (move instanceof Move.Shift shift) {
                  link(token, vertices.get(shift.target()));
                }
              }
            });
    state.gotos().forEach((nonterminal, target) -> link(nonterminal, vertices.get(target)));
  }

  private BitSet tokensOf(Rule rule) {
    for (Reduction reduction : reductions) {
      if (reduction.rule().equals(rule)) {
        return reduction.tokens();
      }
    }
    BitSet tokens = new BitSet();
    reductions.add(new Reduction(rule, tokens));
    return tokens;
  }

  private void link(Symbol symbol, Vertex target) {
    symbols.add(symbol);
    targets.add(target);
    target.predecessors.add(this);
  }

  /** The symbol that leads here; the start state has none. */
  Symbol entrance() {
    Item item = kernel.get(0);
    return item.rule().right().get(item.dot() - 1);
  }

  @Nullable Vertex after(Symbol symbol) {
    int low = 0;
    int high = symbols.size() - 1;
    int wanted = rank(symbol);
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = rank(symbols.get(middle));
      if (found == wanted) {
        return targets.get(middle);
      } else if (found < wanted) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return null;
  }

  private static int rank(Symbol symbol) {
    return symbol instanceof Terminal ? symbol.index() : Derivations.FAR + symbol.index();
  }
}
