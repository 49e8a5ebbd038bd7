package dev.prodigram.samples.java;

import dev.prodigram.Fork;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.samples.java.Variables.Parameter;
import java.util.List;

/** Chapter 15. */
@Precedence({
  "prefix Lambda",
  "right Assignment",
  "right Conditional",
  "left '||'",
  "left '&&'",
  "left '|'",
  "left '^'",
  "left '&'",
  "left '==' '!='",
  // No chain of comparisons is well typed, so `List<T> a = b` can only be a declaration.
  "nonassoc '<' '>' '<=' '>=' 'instanceof'",
  "left '<<' '>>' '>>>'",
  "left '+' '-'",
  "left '*' '/' '%'",
  "prefix Unary Prefix Cast",
  "postfix Postfix"
})
public sealed interface Expression extends VariableInitializer, ElementValue, Body
    permits Name,
        Primary,
        StatementExpression,
        Expression.Unary,
        Expression.Cast,
        Expression.Binary,
        Expression.InstanceOf,
        Expression.PatternMatch,
        Expression.Conditional,
        Expression.Lambda,
        Expression.SwitchExpression {

  /** 15.15. */
  @Production("operator operand")
  record Unary(Operators.Unary operator, Expression operand) implements Expression {}

  /** 15.16. Several types make an intersection. */
  @Fork(priority = -1) // `(a) - b` is a subtraction.
  @Production("'(' types+ % '&' ')' operand")
  record Cast(List<Type> types, Expression operand) implements Expression {}

  /** 15.17 to 15.24. */
  @Production("left operator right")
  record Binary(Expression left, Operators.Binary operator, Expression right)
      implements Expression {}

  /** 15.20.2. */
  @Production("operand 'instanceof' type")
  record InstanceOf(Expression operand, Type type) implements Expression {}

  /** 14.30.1. */
  @Production("operand 'instanceof' modifiers:variableModifier* type:ReferenceType name")
  record PatternMatch(Expression operand, List<Modifier> modifiers, Type type, String name)
      implements Expression {}

  /** 15.25. */
  @Production("condition '?' then ':' otherwise")
  record Conditional(Expression condition, Expression then, Expression otherwise)
      implements Expression {}

  /** 15.27. A lambda has either bare {@code names} or declared {@code parameters}. */
  @Fork // `(a)` may also be a cast or a value.
  @Production(
      "(names | '(' (names* % ',' | parameters+ % ',' | parameters:inferredParameter+ % ',') ')') '->' body:(Expression | Block)")
  record Lambda(List<String> names, List<Parameter> parameters, Body body) implements Expression {}

  /** 15.28. */
  @Production("'switch' '(' selector ')' block")
  record SwitchExpression(Expression selector, SwitchBlock block) implements Expression {}
}
