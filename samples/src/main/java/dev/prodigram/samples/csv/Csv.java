package dev.prodigram.samples.csv;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.util.List;

/**
 * Comma-separated values, by RFC 4180, with any line end and any Unicode text.
 *
 * <pre>
 * List&lt;String&gt; header = CsvParser.parse("name,age\nAda,36").rows().get(0).fields();
 * </pre>
 *
 * <p>Nothing in a file marks a header, so it is a row like any other. Rows may differ in length,
 * and a blank line is a row of one empty field.
 */
@Grammar(skip = {}) // Spaces belong to their field.
@Production("rows* %% LINE_BREAK")
public record Csv(List<Row> rows) {
  @Production("fields+ % ','")
  public record Row(List<String> fields) {}

  @Token(name = "line break")
  static final String LINE_BREAK = "\\r\\n|\\r|\\n";

  @Token(value = "\"(?<text>([^\"]|\"\")*)\"", name = "quoted field")
  static String escaped(String text) {
    return text.replace("\"\"", "\"");
  }

  /** At the end of the text, only a comma leaves an empty field: a line break starts no row. */
  @Production("text:/[^\",\\r\\n]+|(?=[,\\r\\n])|(?<=,)\\z/")
  static String nonEscaped(String text) {
    return text;
  }
}
