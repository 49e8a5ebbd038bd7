package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import java.util.BitSet;
import java.util.Collections;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large grammars compile, within the JVM's limits, or are refused by name. */
class ScaleTest {
  @ParameterizedTest
  @ValueSource(ints = {20, 60})
  void manyOptionalPartsDoNotMultiply(int count) {
    Compiled compiled =
        Compiler.JAVAC.compile(
            "@Grammar @Production(\"%s\") record G(%s) {}"
                .formatted(
                    each(count, " ", i -> i % 2 == 0 ? "c#:'k#;'?" : "('k#;' c#:/[0-9]/)?"),
                    each(count, ", ", i -> i % 2 == 0 ? "boolean c#" : "Optional<Integer> c#")));

    Random random = new Random(count);
    for (int trial = 0; trial < 50; trial++) {
      BitSet given = BitSet.valueOf(new long[] {random.nextLong()});
      assertThat(
              compiled.parse(
                  "G", each(count, " ", i -> !given.get(i) ? "" : i % 2 == 0 ? "k#;" : "k#; 7")))
          .isEqualTo(
              "G("
                  + each(
                      count, ", ", i -> i % 2 == 0 ? "" + given.get(i) : given.get(i) ? "7" : "_")
                  + ")");
    }
    assertThat(compiled.parse("G", "k2; k0;")).startsWith("fails 1:5");
  }

  @Test
  void hugeProductions() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            "@Grammar @Production(\"%s\") record Row(List<Long> all) {}"
                .formatted(each(1_500, " ", i -> "all:/[0-9]/")),
            "@Grammar @Production(\"(%s)*\") record Any(List<CharSequence> all) {}"
                .formatted(each(1_500, " | ", i -> "all:'w#;'")),
            "@Grammar @Production(\"%s\") record Wide(%s) {}"
                .formatted(
                    each(250, " ", i -> "c#:/[0-9]/+ ';'"),
                    each(250, ", ", i -> "List<Integer> c#")),
            "@Grammar @Production(\"'%s'\") record Word() {}".formatted("long".repeat(1_000)),
            "@Grammar @Production(\"%s x:'x' %s\") record Deep(List<String> x) {}"
                .formatted(each(50, "", i -> "('o#;'"), each(50, "", i -> ")*")));

    assertThat(compiled.parse("Row", "1".repeat(1_500)))
        .isEqualTo("Row(" + Collections.nCopies(1_500, "1") + ")");
    assertThat(compiled.parse("Any", "w999; w0;")).isEqualTo("Any([w999;, w0;])");
    assertThat(compiled.parse("Wide", "12;".repeat(250)))
        .isEqualTo("Wide(" + each(250, ", ", i -> "[1, 2]") + ")");
    assertThat(compiled.parse("Word", "long".repeat(1_000))).isEqualTo("Word()");
    assertThat(compiled.parse("Deep", each(50, "", i -> "o#;") + "x o49; x"))
        .isEqualTo("Deep([x, x])");
  }

  @Test
  void fiveThousandRules() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            "@Grammar(start = String.class, startRule = \"r0\") class G {\n"
                + each(
                    2_500,
                    "\n",
                    i ->
                        "@Production(\"r# = 'a%d;' inner:r%d | 'b%1$d;' inner:/[0-9]/\") static String make#(String inner) { return \"#,\" + inner; }"
                            .formatted(i % 100, (i + 1) % 2_500))
                + "}");

    assertThat(compiled.parse("G", each(2_499, " ", i -> "a" + i % 100 + ";") + "b99; 7"))
        .isEqualTo(each(2_500, ",", i -> "#") + ",7");
  }

  @Test
  void aLongChainOfPassThroughs() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            "@Grammar(startRule = \"r0\")"
                + each(2_000, "\n", i -> "@Production(\"r# = r" + (i + 1) + "\")")
                + " class G { @Production(\"r2000 = 'x'\") record X() {} }");

    assertThat(compiled.parse("G", "x")).isEqualTo("X()");
  }

  @Test
  void tooManyRulesAreRefused() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            "@Grammar @Production(\"%s\") record G() { enum Word { %s } }"
                .formatted(each(30, " | ", i -> "'k#;' Word"), each(1_000, ", ", i -> "W#")));

    assertThat(compiled.onlyError("too-large").text()).contains("20000 rules");
  }

  @Test
  void tooManyValuesAreRefused() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            "@Grammar @Production(\"all*\") record G(List<Word> all) { enum Word { %s } }"
                .formatted(each(1_501, ", ", i -> "W#")));

    assertThat(compiled.onlyError("too-large").text()).contains("more than 1500");
  }

  /** Joins the texts for each index, in which # stands for that index. */
  private static String each(int count, String separator, IntFunction<String> text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.apply(i).replace("#", "" + i))
        .collect(Collectors.joining(separator));
  }
}
