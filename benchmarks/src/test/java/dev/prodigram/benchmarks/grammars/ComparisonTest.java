package dev.prodigram.benchmarks.grammars;

import static com.google.common.truth.Truth.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  @TempDir Path folder;

  @Test
  void readsBisonsReport() {
    String report =
        """
        State 3 conflicts: 2 shift/reduce, 5 reduce/reduce
        State 4 conflicts: 1 reduce/reduce
        State 0
            'x'  shift, and go to state 1
        State 1
        """;

    assertThat(Bison.sizeIn(report)).isEqualTo(new Checker.Size(2, 8));
  }

  @Test
  void countsOnlyBisonsExamplesWithTwoParses() {
    String output =
        """
        a.y: warning: reduce/reduce conflict on token 'y' [-Wcounterexamples]
          First example: 'q' . 'y' 'z'
        a.y: warning: shift/reduce conflict on token 'x' [-Wcounterexamples]
          Example: e e . 'x'
        """;

    assertThat(Bison.ambiguitiesIn(output)).isEqualTo(1);
  }

  @Test
  void tabulatesFilesAndRandomGrammars() throws Exception {
    Path file = Files.writeString(folder.resolve("sums.y"), "%%\ne: 'n' | e '+' e");
    var out = new StringWriter();
    var comparison =
        new Comparison(new ProdigramChecker(), new ProdigramChecker(), 1, new PrintWriter(out));

    comparison.ofFiles(List.of(file));
    comparison.ofRandomGrammars(5, folder);

    assertThat(out.toString()).containsMatch("\\| sums.y \\| 6 / 6 \\| 1 / 1 \\|.*\\| 1 / 1 \\|");
    assertThat(out.toString()).containsMatch("\\| both \\| [1-5] \\|");
    assertThat(out.toString()).contains("| only Bison | 0 |");
  }
}
