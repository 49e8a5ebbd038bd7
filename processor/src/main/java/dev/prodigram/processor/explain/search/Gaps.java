package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.SkipSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds what a derivation says of the gaps between its tokens. */
public final class Gaps {
  private static final int OPEN = -1;

  private Gaps() {}

  /** For each token, and for the end, the skip set in the gap before it. */
  public static int[] skipSets(Parse parse, SkipSets sets) {
    int[] found = new int[parse.tokens().size() + 1];
    Arrays.fill(found, OPEN);
    // For each symbol on the stack, how many tokens come before it.
    List<Integer> starts = new ArrayList<>();
    int taken = 0;
    for (Parse.Step step : parse.steps()) {
      if (step instanceof Parse.Complete complete) {
        Rule rule = complete.rule();
        List<Integer> parts = starts.subList(starts.size() - rule.right().size(), starts.size());
        int start = parts.isEmpty() ? taken : parts.get(0);
        parts.clear();
        starts.add(start);
        int set = sets.within(rule, OPEN);
        for (int gap = start + 1; gap < taken && set != OPEN; gap++) {
          found[gap] = found[gap] == OPEN ? set : found[gap];
        }
      } else {
        starts.add(taken++);
      }
    }
    return Arrays.stream(found).map(set -> Math.max(0, set)).toArray();
  }
}
