package dev.prodigram.benchmarks.nesting;

import dev.prodigram.samples.java.JavaSourceParser;
import dev.prodigram.samples.sql.SqlParser;
import java.util.Locale;

/** Constructs that nest. A parser that backtracks takes exponential time over most of them. */
enum Shape {
  PARENTHESES("(", "a"),
  CASTS("(A) (", "a"),
  LAMBDAS("(a) -> f(", "a"),
  /** Each level reads as a cast too, and only a priority settles it. */
  DIFFERENCES("(a) - (", "a"),
  SUBQUERIES("(select ", "a"),
  /** Each pair of parentheses may hold a query or a value. */
  QUERY_PARENS("(", "select a");

  private final String open;
  private final String middle;

  Shape(String open, String middle) {
    this.open = open;
    this.middle = middle;
  }

  String text(int depth) {
    String nest = open.repeat(depth) + middle + ")".repeat(depth);
    return isSql() ? "select " + nest : "class A { A a = " + nest + "; }";
  }

  Object parse(String text) {
    return isSql() ? SqlParser.parse(text) : JavaSourceParser.parse(text);
  }

  private boolean isSql() {
    return this == SUBQUERIES || this == QUERY_PARENS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
