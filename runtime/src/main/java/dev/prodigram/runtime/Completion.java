package dev.prodigram.runtime;

import java.util.List;
import java.util.Optional;

/** A token that may come at a caret. See {@link Parser#complete(CharSequence, int)}. */
public final class Completion {
  private final String name;
  private final String literal;
  private final Span span;
  private final List<String> productions;

  Completion(String name, String literal, Span span, List<String> productions) {
    this.name = name;
    this.literal = literal;
    this.span = span;
    this.productions = productions;
  }

  /**
   * The token's name as syntax errors give it, like {@code '+'}, {@code Num} or {@code end of
   * input}.
   */
  public String name() {
    return name;
  }

  /** The token's text, if it is a literal. */
  public Optional<String> literal() {
    return literal.isEmpty() ? Optional.empty() : Optional.of(literal);
  }

  /** What the token would replace: its beginning as typed so far, or an empty span at the caret. */
  public Span span() {
    return span;
  }

  /** The names of the innermost productions that the token would begin or continue, sorted. */
  public List<String> productions() {
    return productions;
  }

  /** The name, the place and the productions, as in {@code ')' 1:7-1:7 [Group]}. */
  @Override
  public String toString() {
    return name + " " + span + " " + productions;
  }
}
