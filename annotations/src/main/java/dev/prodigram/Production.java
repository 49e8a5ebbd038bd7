package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how a value is written.
 *
 * <pre>
 * &#64;Production("name:NAME '(' args* % ',' ')'")
 * record Call(String name, List&lt;Expr&gt; args) implements Expr {}
 * </pre>
 *
 * <p>On a record, the canonical constructor builds the value. On a method, the parameters are the
 * components and the return type is the result. On an enum constant, the value is the constant. On
 * an interface or the grammar class, the value is that of the one named symbol.
 */
@Documented
@Repeatable(Production.List.class)
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface Production {
  /**
   * The production, in this notation:
   *
   * <pre>
   * production = [RULE '='] choice
   * choice     = anyOrder ('|' anyOrder)*
   * anyOrder   = sequence ('&amp;' sequence)*
   * sequence   = [item (['~'] item)*]
   * item       = atom ['?' | ('*' | '+' | '{' N [',' [N]] '}') [('%' | '%%') atom]]
   * atom       = [COMPONENT ':'] (NAME | 'literal' | 'literal'i | /regex/ | '(' choice ')')
   * </pre>
   *
   * <p>In {@code a ~ b}, nothing may be skipped before {@code b}.
   */
  String value();

  /** Holds repeated productions. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
  @interface List {
    /** The productions. */
    Production[] value();
  }
}
