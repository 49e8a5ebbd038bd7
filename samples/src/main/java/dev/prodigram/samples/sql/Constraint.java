package dev.prodigram.samples.sql;

import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/** A rule that a table's rows must keep. On a column, a key lists no columns of its own. */
public sealed interface Constraint {
  @Production("('constraint' name)? rule:columnRule")
  record OnColumn(Optional<String> name, Constraint rule) {}

  @Production("('constraint' name)? rule:tableRule")
  record OnTable(Optional<String> name, Constraint rule) {}

  @Production("columnRule = not:'not'? 'null'")
  record Nullability(boolean not) implements Constraint {}

  @Production("columnRule = 'default' value")
  record DefaultValue(Value value) implements Constraint {}

  @Production("columnRule = primary:('primary' 'key') | 'unique'")
  @Production("tableRule = (primary:('primary' 'key') | 'unique') '(' columns+ % ',' ')'")
  record Key(boolean primary, List<String> columns) implements Constraint {}

  @Production("columnRule = 'check' '(' condition ')'")
  @Production("tableRule = 'check' '(' condition ')'")
  record Check(Expression condition) implements Constraint {}

  @Production("columnRule = target")
  @Production("tableRule = 'foreign' 'key' '(' columns+ % ',' ')' target")
  record ForeignKey(List<String> columns, References target) implements Constraint {}

  @Production(
      "'references' table+ % '.' ('(' columns+ % ',' ')')? ('on' 'delete' onDelete ('on' 'update' onUpdate)? | 'on' 'update' onUpdate ('on' 'delete' onDelete)?)?")
  record References(
      List<String> table,
      List<String> columns,
      Optional<Action> onDelete,
      Optional<Action> onUpdate) {}

  enum Action {
    CASCADE,
    RESTRICT,
    @Production("'set' 'null'")
    SET_NULL,
    @Production("'set' 'default'")
    SET_DEFAULT,
    @Production("'no' 'action'")
    NO_ACTION
  }
}
