package dev.prodigram.processor.regex;

import java.util.List;

/**
 * A compiled token regex. Its match is the longest that any branch makes, or the shortest if it is
 * lazy.
 *
 * @param branches one for each combination of look-around; a plain regex has one, with no guards
 * @param trim what lies outside the group named {@code text}
 */
public record Regex(String source, List<Branch> branches, boolean lazy, Trim trim) {
  /**
   * Matches a text of {@code body} if {@code atStart} all hold where it starts and {@code atEnd}
   * where it ends.
   */
  public record Branch(List<Guard> atStart, Dfa body, List<Guard> atEnd) {}

  /**
   * Holds at a position if {@code text} accepts some of the text that runs from there, or, when
   * negated, none. The automaton of a guard that looks behind reads backwards.
   */
  public record Guard(boolean behind, boolean negated, Dfa text) {}

  /** How many code points to drop from each end of a token to get its component's text. */
  public record Trim(int before, int after) {
    public static final Trim NONE = new Trim(0, 0);
  }

  /** Whether some branch accepts the empty text. */
  public boolean matchesEmpty() {
    return branches.stream().anyMatch(branch -> branch.body().states().get(0).accepting());
  }

  /** Whether both make the same matches, however they are spelled. */
  public boolean sameLanguage(Regex other) {
    return lazy == other.lazy && branches.equals(other.branches);
  }
}
