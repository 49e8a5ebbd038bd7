package dev.prodigram.cli.print;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Source;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TreePrinterTest {
  private record Pair(Object left, Object right) {}

  private static String print(Object value) throws ReflectiveOperationException {
    var out = new StringWriter();
    TreePrinter.print(value, new PrintWriter(out));
    return out.toString().replace(System.lineSeparator(), "\n");
  }

  @Test
  void showsEachKindOfValue() throws ReflectiveOperationException {
    assertThat(
            print(
                List.of(
                    new Pair(Optional.empty(), Optional.of(Thread.State.NEW)),
                    new Pair(Source.of("a\nbc").span(2, 4), null),
                    new Pair(Map.of("key", new int[] {1}), Optional.of(List.of())))))
        .isEqualTo(
            """
            List
              - Pair(left: absent, right: NEW)
              - Pair(left: 2:1-2:3, right: null)
              - Pair
                left:
                  "key":
                    - 1
                right: []
            """);
  }

  @Test
  void escapesWhatATerminalWouldHideOrObey() throws ReflectiveOperationException {
    assertThat(print("\"\\\n\u001B[2J\u00A0\u202E\uD800 é😀"))
        .isEqualTo("\"\\\"\\\\\\n\\u001B[2J\\u00A0\\u202E\\uD800 é😀\"\n");
  }

  @Test
  void boundsTheIndentationOfADeepTree() throws ReflectiveOperationException {
    Object tree = 0;
    for (int i = 0; i < 100_000; i++) {
      tree = new Pair(tree, 1);
    }
    List<String> lines = print(tree).lines().toList();
    assertThat(lines.get(99_999))
        .isEqualTo(" ".repeat(80) + "[99999] left: Pair(left: 0, right: 1)");
    assertThat(lines.size()).isEqualTo(199_999);
  }

  @Test
  void stopsAtACycleButRepeatsASharedValue() throws ReflectiveOperationException {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertThat(print(new Pair(loop, loop)))
        .isEqualTo("Pair\n  left:\n    - (cycle)\n  right:\n    - (cycle)\n");
  }
}
