package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Fates.Fate;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tells which tokens can be acceptable at the same point of a parse. Merged states overstate that,
 * so these answers look through them, to what canonical LR(1) would say.
 */
public final class Meetings {
  private final Automaton automaton;

  /** The states that can be on top when a token is read: the start, and those after a shift. */
  private final BitSet reading = new BitSet();

  /** Empty until it is needed, since few tokens match the same text. */
  private List<Set<Integer>> predecessors = List.of();

  /** Two tokens on their way down one stack, and the state that they have come to. */
  private record Descent(int state, Fate one, Fate other) {}

  public Meetings(Automaton automaton) {
    this.automaton = automaton;
    reading.set(0);
    for (State state : automaton.states()) {
      for (List<Move> moves : state.moves().values()) {
        if (moves.get(0) instanceof Move.Shift shift) {
          reading.set(shift.target());
        }
      }
    }
  }

  /**
   * The top state of a viable prefix after which the reductions for each token end in a shift. The
   * search builds that stack from the top down, only as deep as the two tokens look.
   *
   * @throws TooLargeException if the search takes more steps than building an automaton may
   */
  public Optional<State> meeting(Terminal a, Terminal b) {
    predecessors = predecessors.isEmpty() ? automaton.predecessors() : predecessors;
    Budget budget = new Budget();
    Fates ofA = new Fates(automaton, a, budget);
    Fates ofB = new Fates(automaton, b, budget);
    Set<Descent> seen = new HashSet<>();
    Deque<Descent> work = new ArrayDeque<>();
    for (int top = reading.nextSetBit(0); top >= 0; top = reading.nextSetBit(top + 1)) {
      Map<Terminal, List<Move>> moves = automaton.states().get(top).moves();
      if (moves.containsKey(a) && moves.containsKey(b)) {
        addAll(top, ofA.onTop(top), ofB.onTop(top), seen, work);
      }
      while (!work.isEmpty()) {
        Descent descent = work.remove();
        if (descent.one().equals(Fates.SHIFTED) && descent.other().equals(Fates.SHIFTED)) {
          return Optional.of(automaton.states().get(top));
        }
        for (int below : predecessors.get(descent.state())) {
          Set<Fate> ones = ofA.below(descent.one(), below);
          Set<Fate> others = ofB.below(descent.other(), below);
          budget.spend(1 + (long) ones.size() * others.size());
          addAll(below, ones, others, seen, work);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Sets of tokens that are acceptable together. Wherever a token is acceptable, one of these sets
   * holds it and nothing that is not acceptable there. So a token that loses to the others in all
   * of its sets can never win.
   *
   * <p>The reductions for an acceptable token lead to a state that shifts it. All else which that
   * state shifts could have come next too, unless a {@code nonassoc} level refused it on the way.
   */
  public Collection<Set<Terminal>> contexts() {
    BitSet refused = refusedSomewhere();
    Set<BitSet> contexts = new LinkedHashSet<>();
    for (State state : automaton.states()) {
      BitSet certain = new BitSet();
      BitSet possible = new BitSet();
      state
          .moves()
          .forEach(
              (token, moves) -> {
                if (!(moves.get(0) instanceof Move.Reduce)) {
                  (refused.get(token.index()) ? possible : certain).set(token.index());
                }
              });
      if (!certain.isEmpty()) {
        contexts.add(certain);
      }
      for (int token : possible.stream().toArray()) {
        BitSet context = (BitSet) certain.clone();
        context.set(token);
        contexts.add(context);
      }
    }
    List<Terminal> terminals = automaton.grammar().terminals();
    return contexts.stream().map(context -> SymbolMap.setOf(terminals, context)).toList();
  }

  /** The tokens that could continue an item of some state, yet have no move there. */
  private BitSet refusedSomewhere() {
    Items items = new Items(automaton.grammar());
    FirstSets first = new FirstSets(items);
    BitSet refused = new BitSet();
    for (State state : automaton.states()) {
      BitSet next = new BitSet();
      if (state.index() == 0) {
        next.or(first.ofRest(items.start));
      }
      state.kernel().forEach(item -> next.or(first.ofRest(items.item(item.rule(), item.dot()))));
      if (!next.isEmpty()) {
        state.moves().keySet().forEach(token -> next.clear(token.index()));
        refused.or(next);
      }
    }
    return refused;
  }

  private static void addAll(
      int state, Set<Fate> ones, Set<Fate> others, Set<Descent> seen, Deque<Descent> work) {
    for (Fate one : ones) {
      for (Fate other : others) {
        Descent descent = new Descent(state, one, other);
        if (seen.add(descent)) {
          work.add(descent);
        }
      }
    }
  }
}
