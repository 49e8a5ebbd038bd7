package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a token by a regular expression.
 *
 * <pre>
 * &#64;Token String NAME = "[a-z]\\w*";
 * &#64;Token("[0-9]+") record Num(int value) implements Expr {}
 * </pre>
 *
 * <p>A record or method takes the token's text and, if it likes, a {@code Span}. A group named
 * {@code text} marks the part of the token that it gets.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface Token {
  /** The regex. Leave it out on a {@code String} constant, whose value is the regex. */
  String value() default "";

  /** What syntax errors call the token; by default the declaration's name. */
  String name() default "";

  /** The tokens that this one beats when both match the same text. */
  String[] over() default {};

  /** Whether this token never matches a literal of the grammar, bar those in {@link #except}. */
  boolean reserveKeywords() default false;

  /** The literals that this token still matches despite {@link #reserveKeywords}. */
  String[] except() default {};

  /** Whether the token is skipped between other tokens, like {@link Grammar#skip}. */
  boolean skip() default false;

  /**
   * Whether the token comes only from your own lexer. It then has no regex, and its one component,
   * of any type, gets the value of the {@code Lexeme}.
   */
  boolean external() default false;
}
