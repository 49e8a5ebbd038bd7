package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The states of all the guards of one regex, numbered as one sequence. A <i>condition</i> says that
 * the text from a state on does, or does not, lead to acceptance. It is twice the state's number,
 * plus one if it is negated.
 */
final class GuardStates {
  static final int FAILED = -1;
  static final int MATCHED = -2;

  /** A guard that is not negated, and the number of its start. */
  private record Owner(Guard guard, int start) {}

  private final List<Owner> owners = new ArrayList<>();
  private final Map<Guard, Integer> starts = new HashMap<>();
  private final Map<Integer, Guard> remainders = new HashMap<>();
  private final List<int[]> moves = new ArrayList<>();

  /** The condition that a guard sets where it stands. */
  int add(Guard guard) {
    Guard positive = guard.negated() ? guard.opposite() : guard;
    Integer start = starts.get(positive);
    if (start == null) {
      start = owners.size();
      starts.put(positive, start);
      for (int i = 0; i < guard.text().states().size(); i++) {
        owners.add(new Owner(positive, start));
      }
    }
    return 2 * start + (guard.negated() ? 1 : 0);
  }

  List<CodePoints> labels() {
    return IntStream.range(0, owners.size())
        .mapToObj(this::edges)
        .flatMap(List::stream)
        .map(Dfa.Edge::label)
        .toList();
  }

  /** Prepares the moves, once all guards are added and the alphabet has their labels. */
  void tabulate(Alphabet alphabet) {
    for (int state = 0; state < owners.size(); state++) {
      Owner owner = owners.get(state);
      int[] row = new int[alphabet.size()];
      Arrays.fill(row, FAILED);
      for (Dfa.Edge edge : edges(state)) {
        int target =
            owner.guard().text().accepts(edge.target()) ? MATCHED : owner.start() + edge.target();
        alphabet.classesOf(edge.label()).stream().forEach(symbol -> row[symbol] = target);
      }
      moves.add(row);
    }
  }

  private List<Dfa.Edge> edges(int state) {
    Owner owner = owners.get(state);
    return owner.guard().text().states().get(state - owner.start()).edges();
  }

  boolean looksBehind(int condition) {
    return owners.get(condition / 2).guard().behind();
  }

  /** For each state that looks behind, where it gets by reading back over no text. */
  List<Integer> noHistory() {
    return IntStream.range(0, owners.size())
        .mapToObj(state -> looksBehind(2 * state) ? state : FAILED)
        .toList();
  }

  /** The same for a text that is one symbol longer. Looking back, that symbol is read first. */
  List<Integer> after(List<Integer> history, int symbol) {
    List<Integer> longer = new ArrayList<>(history.size());
    for (int state = 0; state < history.size(); state++) {
      int target = looksBehind(2 * state) ? moves.get(state)[symbol] : FAILED;
      longer.add(target < 0 ? target : history.get(target));
    }
    return longer;
  }

  /** Moves the look-aheads among the conditions on by a symbol. False if one has failed. */
  boolean advance(BitSet conditions, int symbol, BitSet into) {
    for (int it = conditions.nextSetBit(0); it >= 0; it = conditions.nextSetBit(it + 1)) {
      if (!require(looksBehind(it) ? it / 2 : moves.get(it / 2)[symbol], it % 2 == 1, into)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Adds a condition on a state, which may be an outcome already. False if they cannot all hold.
   */
  static boolean require(int state, boolean negated, BitSet conditions) {
    if (state < 0) {
      return negated == (state == FAILED);
    }
    int condition = 2 * state + (negated ? 1 : 0);
    conditions.set(condition);
    return !conditions.get(condition ^ 1);
  }

  /** The guard that tests what is left of a condition. */
  Guard remainder(int condition, Languages languages) throws RegexException {
    Guard guard = remainders.get(condition / 2);
    if (guard == null) {
      Owner owner = owners.get(condition / 2);
      Dfa rest = languages.from(owner.guard().text(), condition / 2 - owner.start());
      guard = new Guard(owner.guard().behind(), false, rest);
      remainders.put(condition / 2, guard);
    }
    return condition % 2 == 1 ? guard.opposite() : guard;
  }
}
