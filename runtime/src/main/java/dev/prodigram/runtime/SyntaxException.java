package dev.prodigram.runtime;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** The text is not in the grammar's language, or its bytes are not text. */
public final class SyntaxException extends ParseException {
  private static final long serialVersionUID = 1;

  private final TreeSet<String> expected;

  SyntaxException(Span span, String reason, Set<String> expected) {
    super(span, reason, null);
    this.expected = new TreeSet<>(expected);
  }

  /**
   * Exactly the tokens that could have come next, sorted, and named like {@code '+'}, {@code Num}
   * and {@code end of input}.
   */
  public Set<String> expected() {
    return Collections.unmodifiableSet(expected);
  }
}
