package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Origin;
import org.jspecify.annotations.Nullable;

/**
 * One {@code @Production}, or one {@code @Token} with a value, as the user sees it. It gives a rule
 * for each of its forms, in each nonterminal that it is an alternative of.
 *
 * @param index unique in the grammar, though not dense
 * @param name the record's, method's or constant's; for a pass-through, the annotated type's
 * @param notation the annotation's text
 * @param noSkip whether nothing is skipped between its parts
 */
public record Production(
    int index, String name, String notation, Kind kind, boolean noSkip, Origin origin) {
  /** What the production builds. */
  public enum Kind {
    /** A record, or the result of a method. */
    NODE,
    /** The value of a single token. */
    TOKEN,
    CONSTANT,
    PASS_THROUGH
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Production production && production.index == index;
  }
}
