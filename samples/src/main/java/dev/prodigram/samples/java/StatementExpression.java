package dev.prodigram.samples.java;

import dev.prodigram.Production;

/** An expression that may stand as a statement (14.8). */
public sealed interface StatementExpression extends Expression
    permits Primary.MethodCall,
        Primary.NewInstance,
        StatementExpression.Postfix,
        StatementExpression.Prefix,
        StatementExpression.Assignment {
  /** 15.14. */
  @Production("operand operator")
  record Postfix(Expression operand, Operators.Step operator) implements StatementExpression {}

  /** 15.15.1 and 15.15.2. */
  @Production("operator operand")
  record Prefix(Operators.Step operator, Expression operand) implements StatementExpression {}

  /** 15.26. */
  @Production("target operator value")
  record Assignment(Expression target, Operators.Assignment operator, Expression value)
      implements StatementExpression {}
}
