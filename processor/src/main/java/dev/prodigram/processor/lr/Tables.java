package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns finished nodes into the records that later stages read. */
final class Tables {
  private static final List<Move> ACCEPT = List.of(new Move.Accept());

  private final Items items;
  private final FirstSets first;
  private final List<Node> nodes;
  private final Lookaheads lookaheads;
  private final List<Conflict> conflicts = new ArrayList<>();
  private final List<Overruling> overrulings = new ArrayList<>();

  // All states share one list for each lone move.
  private final List<List<Move>> shifts;
  private final List<List<Move>> reductions;

  Tables(Items items, FirstSets first, List<Node> nodes, Lookaheads lookaheads) {
    this.items = items;
    this.first = first;
    this.nodes = nodes;
    this.lookaheads = lookaheads;
    shifts =
        IntStream.range(0, nodes.size()).mapToObj(to -> List.<Move>of(new Move.Shift(to))).toList();
    reductions =
        items.grammar.rules().stream().map(rule -> List.<Move>of(new Move.Reduce(rule))).toList();
  }

  Automaton automaton(List<List<Contest>> contests, Budget budget) {
    List<State> states = new ArrayList<>();
    List<List<Move>> row = new ArrayList<>(Collections.nCopies(items.terminals, List.of()));
    for (Node node : nodes) {
      State state = state(states.size(), contests.get(node.core.index), row);
      budget.spend(state.moves().size());
      states.add(state);
    }
    return new Automaton(
        items.grammar, List.copyOf(states), List.copyOf(conflicts), List.copyOf(overrulings));
  }

  /** Builds a state, with {@code row} as scratch space for each token's moves. */
  private State state(int index, List<Contest> contests, List<List<Move>> row) {
    Node node = nodes.get(index);
    Core core = node.core;
    BitSet tokens = new BitSet();
    for (int position = 0; position < core.shifts; position++) {
      if (node.targets[position] != Node.NOWHERE
          || core.symbols[position] == Terminal.END.index()) {
        tokens.set(core.symbols[position]);
        row.set(core.symbols[position], shift(node, position));
      }
    }
    for (int item : core.reductions) {
      BitSet ahead = lookaheads.ofItem(index, item);
      tokens.or(ahead);
      List<Move> reduce = reductions.get(items.rule(item).index());
      for (int token = ahead.nextSetBit(0); token >= 0; token = ahead.nextSetBit(token + 1)) {
        row.set(token, reduce);
      }
    }
    boolean refuses = false;
    for (Contest contest : contests) {
      BitSet candidates = contest.candidates(lookaheads, index);
      BitSet survivors = contest.survivors(candidates);
      if (contest.isRanked) {
        noteOverrulings(index, contest, candidates, survivors);
      }
      List<Move> moves = moves(node, contest, survivors);
      row.set(contest.token, moves);
      tokens.set(contest.token, !moves.isEmpty());
      refuses |= moves.isEmpty() && !candidates.isEmpty();
      if (moves.size() > 1) {
        conflicts.add(new Conflict(index, items.grammar.terminals().get(contest.token), moves));
      }
    }
    int[] keys = new int[tokens.cardinality()];
    List<List<Move>> moves = new ArrayList<>(keys.length);
    for (int token = tokens.nextSetBit(0); token >= 0; token = tokens.nextSetBit(token + 1)) {
      keys[moves.size()] = token;
      moves.add(row.get(token));
    }
    return new State(
        index,
        kernel(core),
        new SymbolMap<>(items.grammar.terminals(), keys, moves),
        gotos(node),
        refuses ? Optional.empty() : onlyReduction(moves),
        glued(core));
  }

  private void noteOverrulings(int state, Contest contest, BitSet candidates, BitSet survivors) {
    for (int at = candidates.nextSetBit(0); at >= 0; at = candidates.nextSetBit(at + 1)) {
      int move = contest.moves[at];
      if (!survivors.get(at) && move != Contest.SHIFT && items.dot(move) > 0) {
        overrulings.add(
            new Overruling(state, items.grammar.terminals().get(contest.token), items.rule(move)));
      }
    }
  }

  private List<Item> kernel(Core core) {
    List<Item> kernel = new ArrayList<>();
    for (int item : core.kernel) {
      if (!items.isAugmented(item)) {
        kernel.add(new Item(items.rule(item), items.dot(item)));
      }
    }
    return List.copyOf(kernel);
  }

  private List<Move> shift(Node node, int position) {
    return node.core.symbols[position] == Terminal.END.index()
        ? ACCEPT
        : shifts.get(node.targets[position]);
  }

  private List<Move> moves(Node node, Contest contest, BitSet survivors) {
    List<Move> moves = new ArrayList<>();
    for (int at = survivors.nextSetBit(0); at >= 0; at = survivors.nextSetBit(at + 1)) {
      List<Move> lone =
          contest.moves[at] == Contest.SHIFT
              ? shift(node, node.core.position(contest.token))
              : reductions.get(items.rule(contest.moves[at]).index());
      if (survivors.cardinality() == 1) {
        return lone;
      }
      moves.addAll(lone);
    }
    return List.copyOf(moves);
  }

  private Map<Nonterminal, Integer> gotos(Node node) {
    int[] keys = new int[node.targets.length - node.core.shifts];
    List<Integer> targets = new ArrayList<>(keys.length);
    for (int at = 0; at < keys.length; at++) {
      keys[at] = node.core.symbols[node.core.shifts + at] - items.terminals;
      targets.add(node.targets[node.core.shifts + at]);
    }
    return new SymbolMap<>(items.grammar.nonterminals(), keys, targets);
  }

  private static Optional<Rule> onlyReduction(List<List<Move>> moves) {
    return !moves.isEmpty()
            && moves.get(0).size() == 1
            && moves.get(0).get(0) instanceof Move.Reduce reduce
            && Collections.frequency(moves, moves.get(0)) == moves.size()
        ? Optional.of(reduce.rule())
        : Optional.empty();
  }

  private Set<Terminal> glued(Core core) {
    BitSet glued = new BitSet();
    BitSet loose = new BitSet();
    for (int item : core.kernel) {
      if (items.isAugmented(item) || !items.rule(item).hasGlue()) {
        loose.or(first.ofRest(item));
        continue;
      }
      // A token may be the first of any symbol that only empty ones precede.
      for (int at = item; items.next(at) != Items.NOTHING; at++) {
        (items.rule(at).isGlued(items.dot(at)) ? glued : loose).or(first.ofSymbol(items.next(at)));
        if (!first.isNullable(items.next(at))) {
          break;
        }
      }
    }
    glued.andNot(loose);
    return SymbolMap.setOf(items.grammar.terminals(), glued);
  }
}
