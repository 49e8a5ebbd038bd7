package dev.prodigram.samples.sql;

import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/** Rows, with the clauses that apply to all of them. */
@Production(
    "('with' recursive:'recursive'? with+ % ',')? rows ('order' 'by' orderBy+ % ',')? ('limit' limit)? ('offset' offset)?")
public record Query(
    boolean recursive,
    List<CommonTable> with,
    Rows rows,
    List<SortKey> orderBy,
    Optional<Value> limit,
    Optional<Value> offset)
    implements Statement {

  @Production("name ('(' columns+ % ',' ')')? 'as' '(' query ')'")
  public record CommonTable(String name, List<String> columns, Query query) {}

  @Production("key ('asc' | descending:'desc')? ('nulls' nulls)?")
  public record SortKey(Expression key, boolean descending, Optional<Nulls> nulls) {}

  public enum Nulls {
    FIRST,
    LAST
  }
}
