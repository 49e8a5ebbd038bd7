package dev.prodigram.samples.template;

import dev.prodigram.Grammar;
import dev.prodigram.NoSkip;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.util.List;

/**
 * Text with holes, whose expressions hold strings with holes of their own, to any depth.
 *
 * <pre>
 * Dear ${name | default("guest no. ${id}")},
 * &#64;{for item in cart.items} ${item.title} &#64;{end} #{A comment.}
 * </pre>
 *
 * <p>There are no lexer modes: text is a token only where the grammar takes text. A backslash makes
 * the next character plain.
 */
@Grammar
@Precedence({"nonassoc '=='", "left '+'", "postfix '|' '.'"})
@Production("parts*")
public record Template(List<Part> parts) {
  public sealed interface Part {}

  @Production("'@{' 'if' condition '}' then* ('@{' 'else' '}' otherwise*)? '@{' 'end' '}'")
  public record If(Expression condition, List<Part> then, List<Part> otherwise) implements Part {}

  @Production("'@{' 'for' name:NAME 'in' items '}' body* '@{' 'end' '}'")
  public record For(String name, Expression items, List<Part> body) implements Part {}

  @Production("'${' value '}'")
  public record Hole(Expression value) implements Part {}

  @Token(value = "#\\{(?<text>[^}]*)\\}", name = "comment")
  public record Remark(String text) implements Part {}

  public record Text(String text) implements Part {}

  /** Plain characters up to the next mark, or a mark that opens nothing. */
  @Token("([^$@#\\\\]|\\\\[\\s\\S])+|[$@#](?!\\{)")
  static Text text(String text) {
    return new Text(text.replaceAll("(?s)\\\\(.)", "$1"));
  }

  @Production("'(' Expression ')'")
  public sealed interface Expression {}

  @Token(name = "name")
  static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*";

  @Production("name:NAME")
  public record Variable(String name) implements Expression {}

  @Token(value = "[0-9]+", name = "number")
  public record Count(long value) implements Expression {}

  @NoSkip
  @Production("'\"' (parts:stringText | parts:Hole)* '\"'")
  public record Quoted(List<Part> parts) implements Expression {}

  @Token(name = "text")
  static final String STRING_TEXT = "([^\"$\\\\]|\\\\[\\s\\S])+|\\$(?!\\{)";

  /** A named rule, so that it is not one more way to write a {@code Part} outside strings. */
  @Production("stringText = text:STRING_TEXT")
  static Text stringText(String text) {
    return text(text);
  }

  @Production("target '.' name:NAME")
  public record Member(Expression target, String name) implements Expression {}

  @Production("input '|' name:NAME ('(' arguments* % ',' ')')?")
  public record Filter(Expression input, String name, List<Expression> arguments)
      implements Expression {}

  @Production("left '+' right")
  public record Sum(Expression left, Expression right) implements Expression {}

  @Production("left '==' right")
  public record Equal(Expression left, Expression right) implements Expression {}
}
