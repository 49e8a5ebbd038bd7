package dev.prodigram.samples.java;

import dev.prodigram.Production;
import java.util.List;

/** The body of a switch statement or expression (14.11.1). One of its two lists is empty. */
@Production("'{' (rules+ | groups*) '}'")
public record SwitchBlock(List<Rule> rules, List<Group> groups) {
  @Production("label '->' (body:Expression ';' | body:(Block | Throw))")
  public record Rule(Label label, Body body) {}

  /** Each label begins a group, which may be empty. */
  @Production("label ':' statements*")
  public record Group(Label label, List<BlockStatement> statements) {}

  /** The label {@code default} has no constants. A lambda cannot be one (15.29). */
  @Production(
      "'case' constants:(Name | Primary | Expression.Unary | Cast | Expression.Binary "
          + "| Conditional)+ % ',' | 'default'")
  public record Label(List<Expression> constants) {}
}
