package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a grammar the tokens {@code NEWLINE}, {@code INDENT} and {@code DEDENT}, by Python's rules.
 *
 * <pre>
 * &#64;Production("'while' test ':' NEWLINE INDENT body+ DEDENT")
 * record While(Expr test, List&lt;Stmt&gt; body) implements Stmt {}
 * </pre>
 *
 * <p>Each line that holds a token ends in a {@code NEWLINE}, the last one too. Blank and comment
 * lines give nothing. Indentation whose meaning depends on the width of a tab is a syntax error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Indentation {
  /**
   * Pairs of an opening and a closing character. Between literals that hold them, line breaks and
   * indentation are skipped.
   */
  String brackets() default "()[]{}";
}
