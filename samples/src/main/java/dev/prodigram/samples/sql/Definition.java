package dev.prodigram.samples.sql;

import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/** A statement that changes the schema. */
public sealed interface Definition extends Statement {
  @Production(
      "'create' 'table' ifNotExists:('if' 'not' 'exists')? name+ % '.' ('(' (columns | constraints)+ % ',' ')' | 'as' query)")
  record CreateTable(
      boolean ifNotExists,
      List<String> name,
      List<ColumnDefinition> columns,
      List<Constraint.OnTable> constraints,
      Optional<Query> query)
      implements Definition {}

  @Production("name type constraints*")
  record ColumnDefinition(String name, DataType type, List<Constraint.OnColumn> constraints) {}

  @Production("'create' 'view' name+ % '.' ('(' columns+ % ',' ')')? 'as' query")
  record CreateView(List<String> name, List<String> columns, Query query) implements Definition {}

  @Production("'create' unique:'unique'? 'index' name 'on' table+ % '.' '(' keys+ % ',' ')'")
  record CreateIndex(boolean unique, String name, List<String> table, List<Query.SortKey> keys)
      implements Definition {}

  @Production("'alter' 'table' name+ % '.' alterations+ % ','")
  record AlterTable(List<String> name, List<Alteration> alterations) implements Definition {}

  sealed interface Alteration {}

  @Production("'add' 'column'? column")
  record AddColumn(ColumnDefinition column) implements Alteration {}

  @Production("'add' constraint")
  record AddConstraint(Constraint.OnTable constraint) implements Alteration {}

  @Production("'drop' 'column'? name")
  record DropColumn(String name) implements Alteration {}

  @Production("'drop' 'constraint' name")
  record DropConstraint(String name) implements Alteration {}

  /** Renames a column, or with none the table. */
  @Production("'rename' ('column'? column)? 'to' newName")
  record Rename(Optional<String> column, String newName) implements Alteration {}

  @Production("'drop' kind ifExists:('if' 'exists')? name+ % '.' (cascade:'cascade' | 'restrict')?")
  record Drop(Kind kind, boolean ifExists, List<String> name, boolean cascade)
      implements Definition {}

  enum Kind {
    TABLE,
    VIEW,
    INDEX
  }
}
