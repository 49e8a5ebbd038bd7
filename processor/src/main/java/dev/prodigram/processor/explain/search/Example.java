package dev.prodigram.processor.explain.search;

import java.util.Arrays;

/**
 * Two whole parses that agree until the first takes one move of a dispute, the second the other.
 */
public record Example(Dispute dispute, Reading first, Reading second) {
  /** One parse, and the text of its tokens. */
  public record Reading(Parse parse, Text text) {}

  /** Whether both parses are of one sentence. */
  public boolean isAmbiguous() {
    return first.parse().tokens().equals(second.parse().tokens());
  }

  /** How many steps the parses share. */
  public int sharedSteps() {
    return Arrays.mismatch(first.parse().steps().toArray(), second.parse().steps().toArray());
  }

  /** How many tokens come before the dispute. */
  public int sharedTokens() {
    return new Parse(first.parse().steps().subList(0, sharedSteps())).tokens().size();
  }
}
