package dev.prodigram.samples.csv;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"a,b\nc,d\n", "a,b\r\nc,d\r\n", "a,b\rc,d\r", "a,b\nc,d", "a,\"b\"\rc,d"})
  void takesAnyLineEndAndNeedsNoLastOne(String text) {
    assertThat(rows(text)).isEqualTo(List.of(List.of("a", "b"), List.of("c", "d")));
  }

  @Test
  void keepsEmptyFieldsAndBlankLines() {
    assertThat(rows("")).isEmpty();
    assertThat(rows("\n")).containsExactly(List.of(""));
    assertThat(rows(",\n\n\"\"\na,"))
        .isEqualTo(List.of(List.of("", ""), List.of(""), List.of(""), List.of("a", "")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a,b\r\nc,d", ",\n\n\"\"\na,", " a ,\"b\n\"\"c\"\"\""})
  void readsSemicolonsAndTabsAsItDoesCommas(String text) {
    assertThat(SemicolonCsvParser.parse(text.replace(',', ';'))).isEqualTo(CsvParser.parse(text));
    assertThat(TabCsvParser.parse(text.replace(',', '\t'))).isEqualTo(CsvParser.parse(text));
  }

  @Test
  void keepsTheOtherSeparatorsInAField() {
    assertThat(SemicolonCsvParser.parse("1,5;\"a;b\";c\td").rows())
        .containsExactly(new Csv.Row(List.of("1,5", "a;b", "c\td")));
  }

  @Test
  void keepsSpacesAndWhatIsQuoted() {
    assertThat(rows(" a ,\"b,\r\n\"\"c\"\"\"")).containsExactly(List.of(" a ", "b,\r\n\"c\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a\"b|2", "\"a\"b|4", "a, \"b\"|4", "a,\"b|3"})
  void rejectsAStrayQuote(String text, int column) {
    var error = assertThrows(SyntaxException.class, () -> CsvParser.parse(text));
    assertThat(error.span().column()).isEqualTo(column);
  }

  @Test
  void saysThatAQuotedFieldIsNeverClosed() {
    var error = assertThrows(SyntaxException.class, () -> CsvParser.parse("a,\"b\nc"));
    assertThat(error.reason()).containsMatch("quoted field.*2:2.*end of input");
  }

  /** Max Ogden's csv-spectrum, whose JSON has an object for each row after the header. */
  @TestFactory
  Stream<DynamicTest> givesTheRowsOfCsvSpectrum() throws IOException {
    return Corpus.files("csv-spectrum/csvs", "*.csv").stream()
        .map(file -> dynamicTest(file.getFileName().toString(), () -> checkRows(file)));
  }

  private static void checkRows(Path file) throws IOException {
    String name = file.getFileName().toString().replace(".csv", ".json");
    var objects = new ObjectMapper().readTree(file.resolveSibling("../json/" + name).toFile());
    List<Csv.Row> expected = new ArrayList<>();
    expected.add(new Csv.Row(objects.get(0).propertyStream().map(Map.Entry::getKey).toList()));
    for (var object : objects) {
      expected.add(new Csv.Row(object.valueStream().map(field -> field.textValue()).toList()));
    }
    assertThat(CsvParser.parse(file).rows()).isEqualTo(expected);
  }

  private static List<List<String>> rows(String text) {
    return CsvParser.parse(text).rows().stream().map(Csv.Row::fields).toList();
  }
}
