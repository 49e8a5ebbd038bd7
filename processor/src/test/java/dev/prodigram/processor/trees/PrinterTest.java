package dev.prodigram.processor.trees;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.processor.trees.Languages.BARE;
import static dev.prodigram.processor.trees.Languages.EXPRESSIONS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Trees;
import dev.prodigram.runtime.LimitException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the examples of printing cannot show: values that no text has, and great sizes. */
class PrinterTest {
  @Test
  void printsARecordOfAHundredOptionalParts() {
    String source =
        "@Grammar @Printable @Production(\"%s\") record G(%s) {}"
            .formatted(hundred("c%1$d:'k%1$d'?", " "), hundred("boolean c%d", ", "));
    String text = hundred("k%d", " ");
    assertThat(new Trees(Compiler.JAVAC.compile(source), "G").reprint(text)).isEqualTo(text);
  }

  private static String hundred(String format, String separator) {
    return IntStream.range(0, 100)
        .mapToObj(format::formatted)
        .collect(Collectors.joining(separator));
  }

  @Test
  void refusesAValueThatItsTokenCannotSpell() {
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Not", EXPRESSIONS.make("Num", -1))))
        .isEqualTo("cannot print this Num: Num cannot spell '-1'");
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Str", "a' + 'b")))
        .contains("Str cannot spell");
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Var", "yes", null)))
        .contains("NAME cannot spell 'yes'");
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Var", "", null)))
        .contains("NAME cannot spell ''");
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Not", (Object) null)))
        .startsWith("cannot print null");
  }

  @Test
  void blamesANullComponentAndNotTheRecordAroundIt() {
    Object one = EXPRESSIONS.parse("1");
    Object plus = EXPRESSIONS.root(EXPRESSIONS.parse("1 + 1")).children().get(1).value();
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Binary", one, plus, null)))
        .isEqualTo(
            "cannot print null as component 3 of this Binary: no production gives such a value there");
    assertThat(
            refusal(
                EXPRESSIONS, EXPRESSIONS.make("Not", EXPRESSIONS.make("Binary", one, null, one))))
        .startsWith("cannot print null as component 2 of this Binary");
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Var", null, null)))
        .startsWith("cannot print null as component 1 of this Var");
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Call", "f", null, Optional.empty())))
        .startsWith("cannot print null as component 2 of this Call");
    assertThat(refusal(EXPRESSIONS, EXPRESSIONS.make("Call", "f", List.of(), null)))
        .startsWith("cannot print null as component 3 of this Call");
  }

  @Test
  void refusesATreeThatNeedsParenthesesWhichTheGrammarLacks() {
    assertThat(refusal(BARE, BARE.make("Sub", BARE.parse("a"), BARE.parse("b - c"))))
        .startsWith("cannot print this Sub: no production can write");
  }

  @Test
  void refusesTokensThatNothingCanKeepApart() {
    Trees glued =
        new Trees(
            Compiler.JAVAC.compile(
                """
        @Grammar(skip = {}, start = G.Words.class) @Printable interface G {
          @Production("words:/[a-z]+/*") record Words(List<String> words) {}
        }"""),
            "G");
    assertThat(refusal(glued, glued.make("Words", List.of("a", "b"))))
        .endsWith("it would be read as something else");
  }

  @Test
  void printsLongChainsAndLists() {
    String chain = "a" + " + 1".repeat(100_000);
    assertThat(EXPRESSIONS.reprint(chain)).isEqualTo(chain);
    String list = "f(a" + ", 1".repeat(100_000) + ")";
    assertThat(EXPRESSIONS.reprint(list)).isEqualTo(list);
  }

  @Test
  void printsATreeThatIsDeeperThanTheParserAllows() {
    Object tree = EXPRESSIONS.parse("a");
    for (int i = 0; i < 60_000; i++) {
      tree = EXPRESSIONS.make("Not", tree);
    }
    assertThat(EXPRESSIONS.print(tree)).isEqualTo("not ".repeat(60_000) + "a");
  }

  @Test
  void spreadsALargeGrammarOverSeveralClasses() {
    String records =
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    "@Production(\"'k%1$d' a:/[0-9]/ b:/[0-9]/?\") record R%1$d(int a, Optional<Long> b) implements G {}\n"
                        .formatted(i))
            .collect(Collectors.joining());
    Trees large =
        new Trees(
            Compiler.JAVAC.compile(
                "@Grammar @Printable @Walkable sealed interface G {" + records + "}"),
            "G");
    assertThat(large.reprint("k399  1  2")).isEqualTo("k399 1 2");
    assertThat(large.root(large.parse("k399 1")).isLike(large.parse("k399 1"))).isTrue();
  }

  /** The priorities tie for just one length, which the checker does not see. */
  @Test
  void avoidsATextThatHasTwoReadings() {
    Trees rows =
        new Trees(
            Compiler.JAVAC.compile(
                """
                @Grammar @Printable sealed interface G {
                  @Fork @Production("'a'") record Light() {}
                  @Fork(priority = 1) @Production("'a'") record Heavy() {}
                  @Fork(priority = 4) @Production("rows+ ('!' | '?')") record Lights(List<Light> rows) implements G {}
                  @Fork @Production("rows+ '!'") record Heavies(List<Heavy> rows) implements G {}
                }"""),
            "G");
    assertThat(rows.reprint("a a a?")).isEqualTo("a a a!");
    assertThat(rows.reprint("a a a a?")).isEqualTo("a a a a?");
    assertThat(rows.reprint("a a a a a?")).isEqualTo("a a a a a?");
  }

  @Test
  void endsAtAnInterrupt() {
    // The first is noticed while the text is checked, and the second while it is sought.
    for (int terms : new int[] {100, 20_000}) {
      Object tree = EXPRESSIONS.parse("a" + " + 1".repeat(terms));
      Thread.currentThread().interrupt();
      try {
        assertThat(assertThrows(LimitException.class, () -> EXPRESSIONS.print(tree)).reason())
            .contains("interrupted");
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }

  @Test
  void namesALimitThatTheTextIsPast() {
    Object tree = EXPRESSIONS.make("Str", "x".repeat(50_000_000));
    assertThat(assertThrows(LimitException.class, () -> EXPRESSIONS.print(tree)).reason())
        .contains("withMaxTokenLength");
  }

  private static String refusal(Trees trees, Object value) {
    return assertThrows(IllegalArgumentException.class, () -> trees.print(value)).getMessage();
  }
}
