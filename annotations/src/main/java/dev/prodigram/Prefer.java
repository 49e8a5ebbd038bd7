package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a production win every conflict on the given tokens. Within one production the longer
 * reading wins.
 *
 * <pre>
 * &#64;Prefer("'else'")
 * &#64;Production("'if' test then ('else' otherwise)?")
 * record If(Expr test, Stmt then, Optional&lt;Stmt&gt; otherwise) implements Stmt {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface Prefer {
  /** The tokens, written as in a production. Each string may hold several. */
  String[] value();
}
