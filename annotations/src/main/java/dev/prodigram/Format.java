package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tells the printer of a {@link Printable} grammar how to lay out the productions of a record or
 * method.
 *
 * <pre>
 * &#64;Format(indent = "body")
 * &#64;Production("'{' body* '}'")
 * record Block(List&lt;Stmt&gt; body) implements Stmt {}
 * </pre>
 *
 * <p>These are hints: the printer ignores one wherever following it would change how the text
 * parses.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Format {
  /**
   * The components whose values each stand on lines of their own. A comma, colon, semicolon or full
   * stop stays with the value before it.
   */
  String[] lines() default {};

  /** Like {@link #lines}, and the lines are indented by two more spaces. */
  String[] indent() default {};

  /** Whether to leave out the spaces between the production's own parts, as in {@code 1..9}. */
  boolean tight() default false;
}
