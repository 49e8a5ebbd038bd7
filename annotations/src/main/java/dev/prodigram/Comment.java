package dev.prodigram;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a form of comment, which is skipped between tokens. It goes on the grammar.
 *
 * <pre>
 * &#64;Comment(open = "--")
 * &#64;Comment(open = "{-", close = "-}", nested = true)
 * </pre>
 */
@Documented
@Repeatable(Comment.List.class)
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Comment {
  /** The text that opens the comment. */
  String open();

  /** The text that closes the comment. Without one, the comment ends at the line's end. */
  String close() default "";

  /** Whether a comment may hold other comments of the same form. */
  boolean nested() default false;

  /** Holds repeated comments. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The comments. */
    Comment[] value();
  }
}
