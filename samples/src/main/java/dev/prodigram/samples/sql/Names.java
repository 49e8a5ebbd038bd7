package dev.prodigram.samples.sql;

import dev.prodigram.Inverse;
import dev.prodigram.Production;
import dev.prodigram.Token;

/** A {@code String} in any production is a name, as it was written but for its quotes. */
final class Names {
  private Names() {}

  /** These keywords are free to be names wherever they cannot stand themselves. */
  @Token(
      value = "[\\p{L}_][\\p{L}\\p{N}_$]*",
      name = "name",
      reserveKeywords = true,
      except = {
        "action",
        "add",
        "alter",
        "asc",
        "begin",
        "by",
        "cascade",
        "commit",
        "day",
        "desc",
        "first",
        "following",
        "hour",
        "index",
        "key",
        "last",
        "minute",
        "month",
        "no",
        "nulls",
        "partition",
        "preceding",
        "precision",
        "range",
        "rename",
        "restrict",
        "rollback",
        "row",
        "rows",
        "second",
        "transaction",
        "varying",
        "view",
        "without",
        "year",
        "zone"
      })
  static String plain(String text) {
    return text;
  }

  /** These do stand where a name could, and what follows them decides. */
  @Production("word:('current' | 'date' | 'if' | 'interval' | 'recursive' | 'time' | 'timestamp')")
  static String keyword(String word) {
    return word;
  }

  @Token(value = "\"(?<text>([^\"]|\"\")+)\"", name = "quoted name")
  static String quoted(String text) {
    return text.replace("\"\"", "\"");
  }

  @Inverse({"plain", "keyword"})
  static String asItIs(String name) {
    return name;
  }

  /** The printer turns to this for a name that cannot stand as it is. */
  @Inverse("quoted")
  static String doubleQuotes(String name) {
    return name.replace("\"", "\"\"");
  }
}
