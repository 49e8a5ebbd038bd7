package dev.prodigram.processor.problem;

import java.util.List;

/**
 * One reading of an example text, for a tool that can draw trees.
 *
 * @param nodes parents before their children, so that no depth needs recursion
 */
public record Figure(List<Node> nodes) {
  /**
   * A production's name, or a token's text.
   *
   * @param differs whether it is in the part that the other reading builds differently
   */
  public record Node(int depth, String name, boolean isToken, boolean differs) {}
}
