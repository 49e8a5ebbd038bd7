package dev.prodigram.processor.notation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A part of a production. An offset is a {@code char} index into the production's text. */
public sealed interface Term {
  /** Two or more alternatives. */
  record Choice(List<Term> alternatives) implements Term {}

  /** Two or more parts, each once, in any order. */
  record AnyOrder(List<Term> parts) implements Term {}

  /** Any number of terms but one, in order. */
  record Sequence(List<Term> items) implements Term {}

  /** {@code ~ body}, which is never the first item of its sequence. */
  record Touching(Term body) implements Term {}

  /** {@code body?} */
  record Option(Term body) implements Term {}

  /**
   * {@code body+}, with {@code % separator} or, if one may trail, {@code %% separator}. A {@code *}
   * is an option of this, and so is a count from 0.
   */
  record Repeat(Term body, Count count, Optional<Term> separator, boolean trailing)
      implements Term {}

  /** How many items a list has, which is never none. */
  record Count(int least, OptionalInt most) {
    public static final Count ANY = new Count(1, OptionalInt.empty());
  }

  /** {@code component:body} */
  record Labelled(String component, Term body, int offset) implements Term {}

  /** A name, a literal or a regex. */
  sealed interface Symbol extends Term {
    int offset();
  }

  /** A component, token, type or rule. */
  record Name(String text, int offset) implements Symbol {}

  /** {@code 'text'} or {@code 'text'i} */
  record Literal(String text, boolean ignoreCase, int offset) implements Symbol {}

  /** {@code /source/}; the offset is that of the source. */
  record InlineRegex(String source, int offset) implements Symbol {}
}
