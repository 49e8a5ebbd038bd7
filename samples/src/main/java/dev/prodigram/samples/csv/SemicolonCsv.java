package dev.prodigram.samples.csv;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import java.util.List;

/**
 * {@link Csv} with semicolons between its fields.
 *
 * <pre>
 * Csv table = SemicolonCsvParser.parse("price;unit\n1,50;kg");
 * </pre>
 */
@Grammar(
    start = Csv.class,
    startRule = "file",
    skip = {})
public final class SemicolonCsv {
  private static final String MARK = ";";
  private static final String PLAIN =
      "/[^\"" + MARK + "\\r\\n]+|(?=[" + MARK + "\\r\\n])|(?<=" + MARK + ")\\z/";

  private SemicolonCsv() {}

  @Production("file = rows:row* %% Csv.LINE_BREAK")
  static Csv file(List<Csv.Row> rows) {
    return new Csv(rows);
  }

  @Production("row = fields:(escaped | " + PLAIN + ")+ % '" + MARK + "'")
  static Csv.Row row(List<String> fields) {
    return new Csv.Row(fields);
  }
}
