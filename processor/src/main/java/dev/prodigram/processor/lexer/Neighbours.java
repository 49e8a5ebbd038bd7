package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Terminal;
import java.util.Map;
import java.util.Set;

/**
 * Which tokens stand side by side.
 *
 * @param followers for a token, those that can come right after it somewhere
 * @param unskipped the tokens that can come somewhere with no skipping before them
 * @param lineStarters under {@code @Indentation}, the tokens that can begin a line
 */
public record Neighbours(
    Map<Terminal, Set<Terminal>> followers, Set<Terminal> unskipped, Set<Terminal> lineStarters) {
  public static final Neighbours UNKNOWN = new Neighbours(Map.of(), Set.of(), Set.of());

  public Set<Terminal> after(Terminal token) {
    return followers.getOrDefault(token, Set.of());
  }
}
