package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.text.SyntaxParts;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The text is not in the grammar's language, or its bytes are not text. */
public final class SyntaxException extends ParseException {
  private static final long serialVersionUID = 1;

  private final TreeSet<String> expected;
  private final String repair;
  private final @Nullable String found;
  private final transient @Nullable Span openingBracket;

  /** What is left of that bracket in a serialized copy. */
  private final @Nullable Excerpt bracketExcerpt;

  SyntaxException(Span span, String reason, SyntaxParts parts, String repair) {
    super(parts.code(), span, reason, null);
    this.expected = new TreeSet<>(parts.expected());
    this.repair = repair;
    this.found = parts.found();
    this.openingBracket = parts.openingBracket();
    this.bracketExcerpt = openingBracket == null ? null : Excerpt.of(openingBracket);
  }

  /**
   * What stood in the place of an {@linkplain #expected expected} token, named in the same way:
   * quoted text like {@code 'wide'}, or else {@code end of input}, {@code NEWLINE}, {@code INDENT},
   * {@code DEDENT} or the name of your own lexer's token. It is short and safe to log. It is empty
   * unless the {@linkplain #code code} is {@code unexpected-text} or {@code unexpected-end}.
   */
  public Optional<String> found() {
    return Optional.ofNullable(found);
  }

  /** The innermost bracket that is open around what was {@linkplain #found found}, if any is. */
  public Optional<Span> openingBracket() {
    return Optional.ofNullable(openingBracket)
        .or(() -> Optional.ofNullable(bracketExcerpt).map(Excerpt::span));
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
