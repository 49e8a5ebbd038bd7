package dev.prodigram.runtime;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The text is not in the grammar's language, or its bytes are not text. */
public final class SyntaxException extends ParseException {
  private static final long serialVersionUID = 1;

  private final TreeSet<String> expected;
  private final String repair;

  SyntaxException(Span span, String reason, Set<String> expected, String repair) {
    super(span, reason, null);
    this.expected = new TreeSet<>(expected);
    this.repair = repair;
  }

  /**
   * How {@linkplain Parser#recover(CharSequence) recovery} mended the text here, such as {@code
   * insert ')'}. The reason ends with it too. An error that {@code parse} throws has none.
   */
  public Optional<String> repair() {
    return repair.isEmpty() ? Optional.empty() : Optional.of(repair);
  }

  /**
   * Exactly the tokens that could have come next, sorted, and named like {@code '+'}, {@code Num}
   * and {@code end of input}.
   */
  public Set<String> expected() {
    return Collections.unmodifiableSet(expected);
  }
}
