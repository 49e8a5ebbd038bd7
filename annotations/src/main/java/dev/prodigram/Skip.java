package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what is skipped between two tokens that both lie within a production, at any depth, until a
 * nearer {@code @Skip} says otherwise. So a line break can end a statement, and mean nothing in
 * brackets:
 *
 * <pre>
 * &#64;Skip("\\s")
 * &#64;Production("'[' items* % ',' ']'")
 * record Items(List&lt;Expr&gt; items) implements Expr {}
 * </pre>
 *
 * <p>Where the production may or may not have ended, the next token decides whose gap it was.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface Skip {
  /**
   * The regexes of skipped text, which replace those of {@link Grammar#skip}. There may be none.
   */
  String[] value();

  /** Whether the grammar's comments and skipped tokens are still skipped. */
  boolean comments() default true;
}
