package dev.prodigram.samples.sql;

import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/** What a query reads from. */
public sealed interface Table {
  /** A table that can be the right side of a join. */
  sealed interface Primary extends Table {}

  @Production("name+ % '.' ('as'? alias)?")
  record Named(List<String> name, Optional<String> alias) implements Primary {}

  @Production("lateral:'lateral'? '(' query ')' 'as'? alias ('(' columns+ % ',' ')')?")
  record DerivedTable(boolean lateral, Query query, String alias, List<String> columns)
      implements Primary {}

  @Production("'(' join ')'")
  record NestedJoin(Joined join) implements Primary {}

  sealed interface Joined extends Table {}

  @Production("left kind right ('on' on | 'using' '(' using+ % ',' ')')")
  record Join(Table left, JoinKind kind, Primary right, Optional<Expression> on, List<String> using)
      implements Joined {}

  @Production("left 'natural' kind right")
  record NaturalJoin(Table left, JoinKind kind, Primary right) implements Joined {}

  @Production("left 'cross' 'join' right")
  record CrossJoin(Table left, Primary right) implements Joined {}

  enum JoinKind {
    @Production("'inner'? 'join'")
    INNER,
    @Production("'left' 'outer'? 'join'")
    LEFT,
    @Production("'right' 'outer'? 'join'")
    RIGHT,
    @Production("'full' 'outer'? 'join'")
    FULL
  }
}
