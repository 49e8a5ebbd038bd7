package dev.prodigram.benchmarks.sql;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an application sends to a shop's database. Names are in lower case, keywords in upper. */
final class Statements {
  private static final int COUNT = 300;
  private static final List<String> TABLES =
      List.of("customers", "orders", "order_lines", "products", "invoices", "shipments");
  private static final List<String> COLUMNS =
      List.of(
          "customer_id",
          "order_id",
          "amount",
          "quantity",
          "unit_price",
          "created_at",
          "country",
          "email",
          "title",
          "discount");
  private static final List<String> TEXTS = List.of("'open'", "'paid'", "'sent back'", "'gift%'");
  private static final List<String> COMPARISONS = List.of(" = ", " <> ", " < ", " >= ");

  private final Random random = new Random(1);

  private Statements() {}

  static List<String> generate() {
    return Stream.generate(new Statements()::statement).limit(COUNT).toList();
  }

  private String statement() {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> select() + " ORDER BY " + column() + " DESC LIMIT " + number();
      case 3, 4 ->
          "SELECT "
              + several(6, ", ", () -> "a." + column())
              + ", b."
              + column()
              + " FROM "
              + table()
              + " a LEFT JOIN "
              + table()
              + " b ON a.order_id = b.order_id WHERE "
              + condition();
      case 5 ->
          "SELECT country, COUNT(*) AS total, SUM("
              + value()
              + ") AS revenue FROM "
              + table()
              + " WHERE "
              + condition()
              + " GROUP BY country HAVING COUNT(*) > "
              + number();
      case 6 ->
          "WITH recent AS ("
              + select()
              + ") SELECT email, RANK() OVER (PARTITION BY country ORDER BY "
              + column()
              + ") AS place FROM recent";
      case 7 ->
          "SELECT CASE WHEN "
              + comparison()
              + " THEN "
              + pick(TEXTS)
              + " ELSE "
              + pick(TEXTS)
              + " END AS verdict FROM "
              + table()
              + " WHERE order_id IN (SELECT order_id FROM "
              + table()
              + " WHERE "
              + condition()
              + ")";
      case 8 ->
          "INSERT INTO "
              + table()
              + " (order_id, title, amount) VALUES "
              + several(
                  5, ", ", () -> "(" + number() + ", " + pick(TEXTS) + ", " + number() + ".50)");
      case 9 ->
          "UPDATE "
              + table()
              + " SET "
              + several(3, ", ", () -> column() + " = " + value())
              + " WHERE "
              + condition();
      case 10 -> "DELETE FROM " + table() + " WHERE " + condition();
      default ->
          "CREATE TABLE "
              + table()
              + " (id INTEGER PRIMARY KEY, email VARCHAR("
              + number()
              + ") NOT NULL, amount DECIMAL(10, 2) DEFAULT 0)";
    };
  }

  private String select() {
    return "SELECT "
        + several(6, ", ", this::column)
        + " FROM "
        + table()
        + " WHERE "
        + condition();
  }

  private String condition() {
    return several(3, " AND ", this::predicate);
  }

  private String predicate() {
    return switch (random.nextInt(8)) {
      case 0 -> column() + " IS NOT NULL";
      case 1 -> column() + " LIKE " + pick(TEXTS);
      case 2 -> column() + " BETWEEN " + number() + " AND " + number();
      case 3 -> column() + " IN (" + several(5, ", ", this::number) + ")";
      case 4 -> "(" + comparison() + " OR " + comparison() + ")";
      default -> comparison();
    };
  }

  private String comparison() {
    return column() + pick(COMPARISONS) + value();
  }

  private String value() {
    return switch (random.nextInt(5)) {
      case 0 -> column() + " * " + column() + " - " + number();
      case 1 -> "COALESCE(" + column() + ", 0)";
      case 2 -> pick(TEXTS);
      default -> number();
    };
  }

  private String several(int most, String separator, Supplier<String> item) {
    return Stream.generate(item)
        .limit(1L + random.nextInt(most))
        .collect(Collectors.joining(separator));
  }

  private String table() {
    return pick(TABLES);
  }

  private String column() {
    return pick(COLUMNS);
  }

  private String number() {
    return Integer.toString(1 + random.nextInt(999));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
