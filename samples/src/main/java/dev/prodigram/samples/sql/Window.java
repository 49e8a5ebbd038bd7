package dev.prodigram.samples.sql;

import dev.prodigram.Production;
import java.util.List;
import java.util.Optional;

/** The rows that a window function sees. */
@Production("'(' ('partition' 'by' partitionBy+ % ',')? ('order' 'by' orderBy+ % ',')? frame? ')'")
public record Window(
    List<Expression> partitionBy, List<Query.SortKey> orderBy, Optional<Frame> frame) {
  @Production("unit (start | 'between' start 'and' end)")
  public record Frame(Unit unit, Bound start, Optional<Bound> end) {}

  public enum Unit {
    ROWS,
    RANGE
  }

  public sealed interface Bound {}

  @Production("'current' 'row'")
  public record CurrentRow() implements Bound {}

  @Production("(distance | 'unbounded') direction")
  public record Offset(Optional<Value> distance, Direction direction) implements Bound {}

  public enum Direction {
    PRECEDING,
    FOLLOWING
  }
}
