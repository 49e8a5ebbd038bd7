package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets the parser look as far ahead as it must to tell whether this production is the right one.
 *
 * <pre>
 * &#64;Fork
 * &#64;Production("'(' params:NAME* % ',' ')' '-&gt;' body")
 * record Lambda(List&lt;String&gt; params, Expr body) implements Expr {}
 * </pre>
 *
 * <p>The parser follows all readings at once, and runs none of your code until one is left. If two
 * survive, it throws a {@code ParseException} that names both. A text that the checker can show to
 * have two parses is still a compile error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface Fork {
  /**
   * Settles a true ambiguity: of two surviving readings, the one whose productions' priorities add
   * up to more wins. Any other production counts 0, so -1 means "only if nothing else fits".
   */
  int priority() default 0;
}
