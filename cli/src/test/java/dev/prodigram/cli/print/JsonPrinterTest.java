package dev.prodigram.cli.print;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JsonPrinterTest {
  private record Node(String type, Optional<Double> size, List<Object> parts, Span span) {}

  @Test
  void printsEachKindOfValue() throws ReflectiveOperationException {
    List<Object> parts =
        new ArrayList<>(
            List.of(1, Double.NaN, true, new int[] {1, 2}, Map.of('k', Thread.State.NEW)));
    parts.add(parts);
    var out = new StringWriter();

    JsonPrinter.print(
        new Node("\"é\n", Optional.empty(), parts, Source.of("ab").span(0, 2)),
        new PrintWriter(out));

    assertThat(out.toString().strip())
        .isEqualTo(
            """
            {"@type":"Node","type":"\\"\\u00E9\\n","size":null,\
            "parts":[1,"NaN",true,[1,2],{"k":"NEW"},{"@cycle":true}],\
            "span":{"line":1,"column":1,"endLine":1,"endColumn":3}}""");
  }
}
