package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On the grammar type {@code X}, generates {@code XWalker}, which searches and rewrites trees of
 * the grammar's records.
 *
 * <pre>
 * List&lt;Node&lt;Call&gt;&gt; calls = ExprWalker.of(tree).find(Call.class);
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Walkable {}
