package dev.prodigram.processor.lookahead;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Proves of some conflicts that no text can be finished by two of their moves, however far off the
 * deciding token is. The question is undecidable, so a conflict may be neither proved nor
 * ambiguous.
 *
 * <p>Two readings run on the tops of their stacks, of which there are only so many, and must never
 * come to the same one. Where both have the same state on top, they read a part alike, such as a
 * bracketed expression, and the proof leaps to its end (compare Schmitz, "Conservative Ambiguity
 * Detection in Context-Free Grammars"). That assumes that the conflicts inside the part are proved
 * too, which is sound by induction on the length of the remaining text.
 */
public final class UnambiguityProof {
  /** How many states of each stack are kept, in each attempt. */
  private static final List<Integer> DEPTHS = List.of(4, 10);

  /** How many states below a conflict may be told apart, where the proof depends on them. */
  private static final int MAX_CONTEXT = 3;

  private record Pair(Stack one, Stack other) {}

  private final Automaton automaton;
  private final Budget budget = new Budget();
  private final Readings readings;

  /** The states from which a conflict can be reached that has no proof for any two stacks. */
  private final BitSet doubtful = new BitSet();

  private UnambiguityProof(Automaton automaton) {
    this.automaton = automaton;
    readings = new Readings(automaton, budget);
  }

  /** Those of the automaton's conflicts at which no two parses of one text first differ. */
  public static Set<Conflict> proved(Automaton automaton) {
    return new UnambiguityProof(automaton).run();
  }

  private Set<Conflict> run() {
    Set<Conflict> proved = new LinkedHashSet<>(automaton.conflicts());
    BitSet assumed;
    do {
      assumed = (BitSet) doubtful.clone();
      for (Conflict conflict : List.copyOf(proved)) {
        if (!budget.ask(() -> part(conflict, Stack.of(conflict.state())))) {
          proved.remove(conflict);
          doubt(conflict.state());
        }
      }
    } while (!assumed.equals(doubtful));
    // Where two parses first differ, they have the same stack below.
    for (Conflict conflict : automaton.conflicts()) {
      if (!proved.contains(conflict)
          && budget.ask(() -> partAbove(conflict, Stack.of(conflict.state())))) {
        proved.add(conflict);
      }
    }
    return proved;
  }

  private void doubt(int state) {
    Deque<Integer> work = new ArrayDeque<>(List.of(state));
    while (!work.isEmpty()) {
      int next = work.remove();
      if (!doubtful.get(next)) {
        doubtful.set(next);
        work.addAll(readings.predecessorsOf(next));
      }
    }
  }

  private boolean partAbove(Conflict conflict, Stack stack) {
    Set<Integer> below = readings.predecessorsOf(stack.bottom());
    return stack.size() <= MAX_CONTEXT
        && !below.isEmpty()
        && below.stream()
            .map(stack::above)
            .allMatch(it -> part(conflict, it) || partAbove(conflict, it));
  }

  private boolean part(Conflict conflict, Stack stack) {
    List<Rivals> start = Rivals.of(conflict, stack, readings);
    return DEPTHS.stream().anyMatch(depth -> neverMeet(start, depth));
  }

  private boolean neverMeet(List<Rivals> start, int depth) {
    Set<Pair> seen = new HashSet<>();
    Deque<Rivals> work = new ArrayDeque<>(start);
    while (!work.isEmpty()) {
      Rivals rivals = work.remove();
      for (Stack one : rivals.one()) {
        for (Stack other : rivals.other()) {
          budget.step();
          Pair pair = new Pair(one.top(depth), other.top(depth));
          if (pair.one().equals(pair.other())) {
            return false;
          }
          if (seen.add(pair)) {
            work.addAll(successors(pair));
          }
        }
      }
    }
    return true;
  }

  private List<Rivals> successors(Pair pair) {
    int top = pair.one().peek(0);
    State state = automaton.states().get(top);
    boolean mayAccept =
        state.moves().getOrDefault(Terminal.END, List.of()).contains(new Move.Accept());
    if (top == pair.other().peek(0) && !doubtful.get(top) && !mayAccept) {
      return state.kernel().stream()
          .map(
              item ->
                  new Rivals(
                      readings.completing(pair.one(), item),
                      readings.completing(pair.other(), item)))
          .toList();
    }
    Rivals rivals = new Rivals(Set.of(pair.one()), Set.of(pair.other()));
    return rivals.shared(readings).stream().map(token -> rivals.after(token, readings)).toList();
  }
}
