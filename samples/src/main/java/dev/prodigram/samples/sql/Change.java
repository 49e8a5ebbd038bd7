package dev.prodigram.samples.sql;

import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/** A statement that changes a table's rows. */
public sealed interface Change extends Statement {
  @Production("'insert' 'into' table+ % '.' ('(' columns+ % ',' ')')? rows")
  record Insert(List<String> table, List<String> columns, Query rows) implements Change {}

  @Production("'update' table 'set' assignments+ % ',' ('where' where)?")
  record Update(Table.Named table, List<Assignment> assignments, Optional<Expression> where)
      implements Change {}

  @Production("column '=' value:(Expression | default)")
  record Assignment(String column, Expression value) {}

  @Production("'delete' 'from' table ('where' where)?")
  record Delete(Table.Named table, Optional<Expression> where) implements Change {}
}
