package dev.prodigram.processor.explain.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads all short sentences from their first token on, shortest first, and parts the two parsers at
 * each dispute on the way. It takes no nonterminal whole, so it finds what {@link UnifyingSearch}
 * misses when a part's shortest text will not do; but it reaches only a few tokens deep unless the
 * grammar is small.
 */
final class SentenceSearch {
  private static final int UNPARTED = -1;

  private record Stake(Dispute dispute, int group) {}

  private SentenceSearch() {}

  /** Adds to {@code found}, by the index of the group, each example that is new or shorter. */
  static void improve(
      Terrain terrain,
      Examiner examiner,
      List<List<Dispute>> groups,
      Map<Integer, Example> found,
      Budget budget) {
    Map<Integer, List<Stake>> stakes = new HashMap<>();
    int[] bounds = new int[groups.size()];
    for (int group = 0; group < groups.size(); group++) {
      Example known = found.get(group);
      bounds[group] = known == null ? Derivations.FAR : known.first().text().size();
      for (Dispute dispute : groups.get(group)) {
        stakes
            .computeIfAbsent(dispute.conflict().state(), key -> new ArrayList<>())
            .add(new Stake(dispute, group));
      }
    }
    int longest = Arrays.stream(bounds).max().orElse(0);
    Stepper stepper = new Stepper(terrain, false);
    Frontier frontier = new Frontier(budget, examiner.hasRejected() ? 3 : 1);
    frontier.add(Pair.alone(stepper.bottom(0), UNPARTED, Trail.EMPTY));
    for (Pair pair = frontier.next(); pair != null; pair = frontier.next()) {
      if (pair.estimate() >= (pair.group() == UNPARTED ? longest : bounds[pair.group()])) {
        continue;
      }
      if (pair.group() != UNPARTED && pair.accepts()) {
        Optional<Example> example = examiner.examine(pair.trail(), pair.trail(), budget);
        if (example.isPresent()) {
          found.put(pair.group(), example.get());
          bounds[pair.group()] = pair.length();
          longest = Arrays.stream(bounds).max().orElse(0);
        }
      } else if (pair.group() == UNPARTED && !pair.isWaiting()) {
        Stack stack = pair.first().stack();
        for (Stake stake : stakes.getOrDefault(stack.top.state.index(), List.of())) {
          if (pair.next().get(stake.dispute().lookahead().index())) {
            frontier.add(
                Pair.parting(stake.dispute(), stack, pair.length(), stake.group(), pair.trail()));
          }
        }
      }
      stepper.step(pair, frontier::add);
    }
  }
}
