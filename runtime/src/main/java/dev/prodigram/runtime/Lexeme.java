package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One token of a text: what {@link Parser#tokenize} gives, and what your own lexer gives to {@link
 * Parser#parse(Source, java.util.Iterator)}.
 *
 * <pre>{@code
 * Lexeme.of("Num", source.span(0, 2), 42)
 * Lexeme.literal(source.span(3, 4))
 * }</pre>
 */
public final class Lexeme {
  private final String name;
  private final Span span;
  private final @Nullable Object value;
  private final boolean skipped;

  Lexeme(String name, Span span, @Nullable Object value, boolean skipped) {
    this.name = requireNonNull(name, "name");
    this.span = requireNonNull(span, "span");
    this.value = value;
    this.skipped = skipped;
  }

  /** A token that is named as syntax errors name it, and whose value is its text. */
  public static Lexeme of(String name, Span span) {
    return new Lexeme(name, span, null, false);
  }

  /** A token with a value, for the component of a {@code @Token(external = true)}. */
  public static Lexeme of(String name, Span span, Object value) {
    return new Lexeme(name, span, requireNonNull(value, "value"), false);
  }

  /** The grammar's literal that the span's text spells. */
  public static Lexeme literal(Span span) {
    return of("'" + span.text() + "'", span);
  }

  /**
   * The token's name, like {@code '+'} or {@code Num}. Skipped text is {@code skip}, {@code
   * comment}, or the name of its token; what recovery has deleted is {@code error}.
   */
  public String name() {
    return name;
  }

  /** Where the token is. */
  public Span span() {
    return span;
  }

  /** The value that was given, or that a method with a {@link Cursor} read. */
  public Optional<Object> value() {
    return Optional.ofNullable(value);
  }

  /** Whether this is skipped text or a comment, which a parser ignores. */
  public boolean isSkipped() {
    return skipped;
  }

  /** The name and the place, as in {@code Num 1:1-1:3}. */
  @Override
  public String toString() {
    return name + " " + span;
  }
}
