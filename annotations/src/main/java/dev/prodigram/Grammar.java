package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a parser for the annotated type: {@code X} gets {@code XParser} in the same package,
 * public only if {@code X} is.
 *
 * <pre>
 * &#64;Grammar
 * &#64;Production("name:/[a-z]+/ '=' value:/[0-9]+/")
 * record Setting(String name, int value) {}
 *
 * Setting setting = SettingParser.parse("width = 80");
 * </pre>
 *
 * <p>The grammar holds the annotated type, its nested types, and every type reachable through
 * sealed {@code permits}, components, parameters and {@link #include}. A supertype that is not
 * sealed passes on its annotations as if it were included.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Grammar {
  /**
   * The type that {@code parse} returns, such as {@code int.class}; by default the annotated type.
   */
  Class<?> start() default void.class;

  /** The named rule to start at, instead of a type's nonterminal. */
  String startRule() default "";

  /** Regexes for the text skipped between tokens. An empty array skips nothing. */
  String[] skip() default {"\\s"};

  /** Whether every literal, token and comment ignores case. */
  boolean ignoreCase() default false;

  /** More classes whose annotations belong to this grammar. */
  Class<?>[] include() default {};
}
