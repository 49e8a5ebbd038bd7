package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The nonterminals that can begin each other one, and the fewest tokens that must follow them. */
final class Corners {
  private record Corner(int nonterminal, int distance) implements Comparable<Corner> {
    @Override
    public int compareTo(Corner other) {
      return Integer.compare(distance, other.distance);
    }
  }

  /** One nonterminal's corners, in the order of their indices. */
  private static final class Row {
    final int[] nonterminals;
    final int[] distances;

    Row(SortedMap<Integer, Integer> corners) {
      nonterminals = corners.keySet().stream().mapToInt(Integer::intValue).toArray();
      distances = corners.values().stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private final List<List<Corner>> direct = new ArrayList<>();
  private final @Nullable Row[] rows;

  Corners(Grammar grammar, Derivations derivations) {
    rows = new Row[grammar.nonterminals().size()];
    grammar.nonterminals().forEach(nonterminal -> direct.add(new ArrayList<>()));
    for (Rule rule : grammar.rules()) {
      if (!rule.right().isEmpty() && rule.right().get(0) instanceof Nonterminal first) {
        direct.get(rule.left().index()).add(new Corner(first.index(), derivations.rest(rule, 1)));
      }
    }
  }

  /** The fewest tokens between the end of {@code part} and that of a {@code whole} it begins. */
  int distance(int whole, int part) {
    Row row = rows[whole];
    if (row == null) {
      row = find(whole);
      rows[whole] = row;
    }
    int at = Arrays.binarySearch(row.nonterminals, part);
    return at < 0 ? Derivations.FAR : row.distances[at];
  }

  private Row find(int whole) {
    SortedMap<Integer, Integer> found = new TreeMap<>();
    PriorityQueue<Corner> queue = new PriorityQueue<>(List.of(new Corner(whole, 0)));
    while (!queue.isEmpty()) {
      Corner corner = queue.remove();
      if (found.putIfAbsent(corner.nonterminal(), corner.distance()) == null) {
        for (Corner next : direct.get(corner.nonterminal())) {
          if (!found.containsKey(next.nonterminal())) {
            int distance = Math.min(Derivations.FAR, corner.distance() + next.distance());
            queue.add(new Corner(next.nonterminal(), distance));
          }
        }
      }
    }
    return new Row(found);
  }
}
