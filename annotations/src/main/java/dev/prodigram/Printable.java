package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On the grammar type {@code X}, generates {@code XPrinter}, which turns values back into text.
 *
 * <pre>
 * String text = ExprPrinter.print(new Sub(a, new Sub(b, c))); // a - (b - c)
 * </pre>
 *
 * <p>Each method that builds a value needs an {@link Inverse}. {@link Format} gives line breaks and
 * indentation.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Printable {
  /** The methods whose productions and tokens are never printed, and so need no inverse. */
  String[] except() default {};
}
