package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Skips nothing between the parts of a production. Productions nested inside it skip as usual.
 *
 * <pre>
 * &#64;NoSkip
 * &#64;Production("'\"' parts* '\"'")
 * record Template(List&lt;Part&gt; parts) implements Expr {}
 * </pre>
 *
 * <p>For one gap alone, write {@code a ~ b} in the production. For every depth, see {@link Skip}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface NoSkip {}
