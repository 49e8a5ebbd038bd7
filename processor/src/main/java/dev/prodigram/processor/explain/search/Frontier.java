package dev.prodigram.processor.explain.search;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open pairs of an A* search, those that promise the shortest sentence first. */
final class Frontier {
  /**
   * A token weighs as much as this many stacked states. So low stacks win ties, and rules that
   * derive nothing cannot pile up for ever while longer sentences wait.
   */
  private static final int TOKEN_WEIGHT = 16;

  private record Entry(Pair pair, long cost, int arrival) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      if (cost != other.cost) {
        return Long.compare(cost, other.cost);
      }
      return pair.length() != other.pair.length()
          ? Integer.compare(other.pair.length(), pair.length())
          : Integer.compare(arrival, other.arrival);
    }
  }

  private final PriorityQueue<Entry> open = new PriorityQueue<>();
  private final Map<Pair.Key, Integer> visits = new HashMap<>();
  private final Budget budget;
  private final int maxVisits;
  private int arrivals;

  /**
   * Creates an empty frontier.
   *
   * @param maxVisits by how many routes one pair may be reached; more than one gives alternatives
   *     when the shortest sentence proves unreal
   */
  Frontier(Budget budget, int maxVisits) {
    this.budget = budget;
    this.maxVisits = maxVisits;
  }

  void add(Pair pair) {
    int height = pair.first().stack().height + pair.second().stack().height;
    // A step back rebuilds both stacks, so high ones cost more.
    budget.spend(1 + height / 8);
    int estimate = pair.estimate();
    if (estimate < Derivations.FAR) {
      open.add(new Entry(pair, (long) estimate * TOKEN_WEIGHT + height, arrivals++));
    }
  }

  /** The next pair to look at, or null when there is none or the budget is spent. */
  @Nullable Pair next() {
    while (!open.isEmpty() && budget.left() > 0) {
      Pair pair = open.remove().pair();
      if (visits.merge(pair.key(), 1, Integer::sum) <= maxVisits) {
        return pair;
      }
    }
    return null;
  }
}
