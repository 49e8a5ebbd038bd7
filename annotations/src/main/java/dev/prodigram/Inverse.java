package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that takes a value apart into the arguments that a {@link Production} or
 * {@link Token} method would build it from.
 *
 * <pre>
 * &#64;Token("0x(?&lt;text&gt;[0-9a-f]+)")
 * static Num hex(String digits) { return new Num(Integer.parseInt(digits, 16)); }
 *
 * &#64;Inverse("hex")
 * static String digits(Num num) { return Integer.toHexString(num.value()); }
 * </pre>
 *
 * <p>It has one parameter, and is called only with values of that type. It returns:
 *
 * <ul>
 *   <li>for a method with one parameter, that argument;
 *   <li>for one with several, a record with a component of the same name for each;
 *   <li>for one with none, whether the method gives this value;
 *   <li>for a token with a {@code Cursor}, the token's whole text.
 * </ul>
 *
 * <p>A {@code Span} parameter does not count. An inverse that suits only some values wraps its
 * result in an {@code Optional}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Inverse {
  /** The names of the methods that this one undoes. */
  String[] value();
}
