package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a type or a production in syntax errors, in place of the tokens that could begin it.
 *
 * <pre>
 * &#64;Expected("an expression")
 * sealed interface Expr {}
 * </pre>
 *
 * <p>An error then says {@code expected an expression, but found ';'}. Where one such part begins
 * with another, the outer one is named. {@code SyntaxException.expected()} still lists the tokens.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface Expected {
  /** The words that follow "expected". */
  String value();
}
