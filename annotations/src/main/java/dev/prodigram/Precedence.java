package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Orders operators, from loosest to tightest. It goes on the grammar or on the operators' type.
 *
 * <pre>
 * &#64;Precedence({"left '+' '-'", "left '*' '/'", "prefix '-'", "postfix Index"})
 * </pre>
 *
 * <p>It settles only conflicts between operators, so it cannot hide another ambiguity.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Precedence {
  /**
   * The levels. Each is {@code left}, {@code right}, {@code nonassoc}, {@code prefix} or {@code
   * postfix}, then operator tokens or production names.
   */
  String[] value();

  /**
   * Whether to use Yacc's rule instead, for ported grammars: compare the level of a production's
   * name or last token with that of the next token, in any conflict.
   */
  boolean yacc() default false;
}
