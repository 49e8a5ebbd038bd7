package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges the states that accept the same texts (Hopcroft, "An n log n Algorithm for Minimizing
 * States in a Finite Automaton", 1971), and numbers the rest breadth first by least code point.
 */
final class Minimizer {
  private static final int DEAD_ROW = 0;
  private static final int START_ROW = 1;

  private Minimizer() {}

  /** The automaton of a complete table, whose row 0 is dead and whose row 1 is the start. */
  static Dfa minimize(List<int[]> rows, BitSet accepting, Alphabet alphabet) throws RegexException {
    Partition partition = equivalentStates(rows, accepting, alphabet.size());
    int dead = partition.blockOf(DEAD_ROW);
    List<Integer> representatives = new ArrayList<>(List.of(START_ROW));
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(partition.blockOf(START_ROW), 0));
    List<Dfa.State> states = new ArrayList<>();
    while (states.size() < representatives.size()) {
      int representative = representatives.get(states.size());
      int[] row = rows.get(representative);
      Map<Integer, BitSet> symbolsByTarget = new LinkedHashMap<>();
      for (int symbol = 0; symbol < row.length; symbol++) {
        int block = partition.blockOf(row[symbol]);
        if (block != dead) {
          int target = numbers.computeIfAbsent(block, key -> representatives.size());
          if (target == representatives.size()) {
            representatives.add(row[symbol]);
          }
          symbolsByTarget.computeIfAbsent(target, key -> new BitSet()).set(symbol);
        }
      }
      List<Dfa.Edge> edges = new ArrayList<>();
      for (Map.Entry<Integer, BitSet> entry : symbolsByTarget.entrySet()) {
        edges.add(new Dfa.Edge(alphabet.labelOf(entry.getValue()), entry.getKey()));
      }
      states.add(new Dfa.State(accepting.get(representative), List.copyOf(edges)));
    }
    return new Dfa(List.copyOf(states));
  }

  private static Partition equivalentStates(List<int[]> rows, BitSet accepting, int symbols) {
    // For each symbol, linked lists of the states that move to one target.
    int[][] firstSource = new int[symbols][rows.size()];
    int[][] nextSource = new int[symbols][rows.size()];
    for (int symbol = 0; symbol < symbols; symbol++) {
      Arrays.fill(firstSource[symbol], -1);
      for (int source = 0; source < rows.size(); source++) {
        int target = rows.get(source)[symbol];
        nextSource[symbol][source] = firstSource[symbol][target];
        firstSource[symbol][target] = source;
      }
    }
    Partition partition = new Partition(rows.size());
    accepting.stream().forEach(partition::mark);
    partition.split();
    // Each new block is the smaller half of a split, so the new blocks are the work list.
    for (int block = 1; block < partition.blocks(); block++) {
      int[] targets = partition.members(block);
      for (int symbol = 0; symbol < symbols; symbol++) {
        for (int target : targets) {
          int source = firstSource[symbol][target];
          for (; source >= 0; source = nextSource[symbol][source]) {
            partition.mark(source);
          }
        }
        partition.split();
      }
    }
    return partition;
  }
}
