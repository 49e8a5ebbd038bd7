package dev.prodigram.samples.sql;

import dev.prodigram.Fork;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/** The body of a query. */
@Precedence({"left 'union' 'except'", "left 'intersect'"})
public sealed interface Rows {
  @Production(
      "'select' ('all' | distinct:'distinct')? items+ % ',' ('from' from+ % ',')? ('where' where)? ('group' 'by' groupBy+ % ',')? ('having' having)?")
  record Select(
      boolean distinct,
      List<Item> items,
      List<Table> from,
      Optional<Expression> where,
      List<Expression> groupBy,
      Optional<Expression> having)
      implements Rows {}

  sealed interface Item {}

  @Production("(table+ % '.' '.')? '*'")
  record AllColumns(List<String> table) implements Item {}

  @Production("value ('as'? alias)?")
  record Derived(Expression value, Optional<String> alias) implements Item {}

  @Production("'values' rows+ % ','")
  record Values(List<Row> rows) implements Rows {}

  @Production("'(' values:(Expression | default)+ % ',' ')'")
  record Row(List<Expression> values) {}

  @Production("left operator (all:'all' | 'distinct')? right")
  record Combined(Rows left, SetOperator operator, boolean all, Rows right) implements Rows {}

  enum SetOperator {
    UNION,
    EXCEPT,
    INTERSECT
  }

  @Fork(priority = 1) // `x in ((select ...))` tests against a query's rows, not a list of one.
  @Production("'(' query ')'")
  record Nested(Query query) implements Rows {}
}
