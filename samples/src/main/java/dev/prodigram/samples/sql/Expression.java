package dev.prodigram.samples.sql;

import dev.prodigram.Precedence;
import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/**
 * A condition or a {@link Value}. Predicates take values, which is why the {@code and} of a {@code
 * between} cannot be mistaken for the operator.
 */
@Precedence({"left 'or'", "left 'and'", "prefix 'not'", "postfix 'is'"})
public sealed interface Expression
    permits Value,
        Expression.Or,
        Expression.And,
        Expression.Not,
        Expression.Is,
        Expression.Comparison,
        Expression.Quantified,
        Expression.Between,
        Expression.Like,
        Expression.InList,
        Expression.InQuery,
        Expression.Exists {
  @Production("left 'or' right")
  record Or(Expression left, Expression right) implements Expression {}

  @Production("left 'and' right")
  record And(Expression left, Expression right) implements Expression {}

  @Production("'not' operand")
  record Not(Expression operand) implements Expression {}

  @Production("operand 'is' not:'not'? constant")
  record Is(Expression operand, boolean not, Value.Constant constant) implements Expression {}

  @Production("left relation right")
  record Comparison(Value left, Relation relation, Value right) implements Expression {}

  @Production("left relation (all:'all' | 'any' | 'some') '(' query ')'")
  record Quantified(Value left, Relation relation, boolean all, Query query)
      implements Expression {}

  enum Relation {
    @Production("'='")
    EQUAL,
    @Production("'<>' | '!='")
    NOT_EQUAL,
    @Production("'<'")
    LESS,
    @Production("'<='")
    LESS_OR_EQUAL,
    @Production("'>'")
    GREATER,
    @Production("'>='")
    GREATER_OR_EQUAL
  }

  @Production("value not:'not'? 'between' low 'and' high")
  record Between(Value value, boolean not, Value low, Value high) implements Expression {}

  @Production("value not:'not'? 'like' pattern ('escape' escape)?")
  record Like(Value value, boolean not, Value pattern, Optional<Value> escape)
      implements Expression {}

  @Production("value not:'not'? 'in' '(' list+ % ',' ')'")
  record InList(Value value, boolean not, List<Expression> list) implements Expression {}

  @Production("value not:'not'? 'in' '(' query ')'")
  record InQuery(Value value, boolean not, Query query) implements Expression {}

  @Production("'exists' '(' query ')'")
  record Exists(Query query) implements Expression {}
}
