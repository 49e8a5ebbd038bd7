package dev.prodigram.processor.explain;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.processor.explain.Sources.error;
import static dev.prodigram.processor.explain.Sources.fixed;

import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.TestGrammars;
import dev.prodigram.processor.problem.Edit;
import dev.prodigram.processor.problem.Fix;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.problem.Range;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a message offers has been tried, and is all that it takes. */
class FixesTest {
  private static final String CAST =
      """
      @Grammar @Precedence({"left '-'", "prefix '-' Cast"}) @Production("'(' Value ')'") sealed interface Value {
        @Token String NAME = "[a-z]+";
        @Production("name:NAME") record Variable(String name) implements Value {}
        @Production("a '-' b") record Subtract(Value a, Value b) implements Value {}
        @Production("'-' a") record Negate(Value a) implements Value {}
        @Production("'(' type:NAME ')' a") record Cast(String type, Value a) implements Value {} // <-
      }
      """;

  private static List<Problem> problems(String text) {
    Problems problems = new Problems();
    Resolution resolution = Resolution.of(TestGrammars.parse(text), Optional.of(Map.of()));
    Messages messages = new Messages(resolution, Optional.empty(), Dialect.JAVA);
    Explained.of(resolution)
        .findings(Dialect.JAVA)
        .forEach(it -> problems.add(messages.problem(it)));
    return problems.toList();
  }

  private static List<String> titles(String text) {
    return problems(text).stream().flatMap(it -> it.fixes().stream()).map(Fix::title).toList();
  }

  @Test
  void aProblemHasItsRangeAndItsEdits() {
    Problem problem = problems("S = x | i S #Short | i S e S #Long").get(0);
    assertThat(problem.range()).hasValue(new Range("'i' S 'e' S", 6, 9));
    assertThat(problem.fixes())
        .containsExactly(
            new Fix(
                "Add to Long: @Prefer(\"'e'\")",
                List.of(new Edit.Annotate(problem.origin(), "Prefer", "\"'e'\"", false))));
  }

  @Test
  void aPriorityIsOfferedForEitherReading() {
    String message =
        error(CAST, "first, add to Cast: @Fork(priority = -1)", "To choose the second");
    assertThat(message).doesNotContain("@Prefer");
    assertThat(fixed(CAST, message).parse("Value", "(a) - b"))
        .isEqualTo("Subtract(Variable(a), Variable(b))");
    assertThat(
            fixed(CAST, message.substring(message.indexOf("the second"))).parse("Value", "(a) - b"))
        .isEqualTo("Cast(a, Negate(Variable(b)))");
  }

  @Test
  void aForkThatIsThereIsChangedAndNotAskedFor() {
    assertThat(error(CAST.replace("record Cast", "@Fork record Cast")))
        .contains("change the annotation on Cast to: @Fork(priority = -1)");
  }

  @Test
  void noPriorityIsOfferedUnderWhichALongerTextTies() {
    String pair = "S = A B #Top | C #Top; A = x #A; B = y #B; C = x y #C";
    assertThat(titles(pair)).contains("Add to C: @Fork(priority = -1)");
    // Both readings of x y z hold one C.
    assertThat(titles(pair + " | x y z #C; B = y D #B; D = z #C"))
        .doesNotContain("Add to C: @Fork(priority = -1)");
  }

  @Test
  void aPreferenceThatWouldOverrideALevelIsNotOffered() {
    assertThat(
            titles(
                "P = L+; L+ = S | L+ S; S = E #Do; E = n | E - E #Sub | - E #Neg; %left -; %prefix -"))
        .containsExactly("Add to Sub: @Fork(priority = -1)", "Add to Do: @Fork(priority = -1)");
  }

  @Test
  void aFixThatLosesATextShowsItAndOneThatKeepsIt() {
    List<Problem> problems =
        problems("S = A T #Top; A = a #Short | a b #Long; T = c #Near | b c #Far | b d #Far");
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).text()).contains("a syntax error.\n  To keep that text, instead");
    assertThat(problems.get(0).fixes()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          S = a S a #A | b S b #B | #Empty => Add to Empty: @Fork
          S = a S a #A | b S b #B | a #MidA | b #MidB => Add to A: @Fork, and add to B: @Fork
          S = a S a #A | a a #A | b S b #B | b b #B => Add to A: @Fork, and add to B: @Fork
          """)
  void aPalindromeIsOneError(String text, String title) {
    assertThat(problems(text)).hasSize(1);
    assertThat(titles(text)).containsExactly(title);
  }

  @Test
  void aForkIsNotAskedOfAToken() {
    String source =
        """
        @Grammar sealed interface G {
          @Token("[a-z]") record Id(String name) {}
          @Production("id") record Key(Id id) {} // <-
          @Production("id '1'* ';'") record One(Id id) implements G {}
          @Production("key '1'* '.'") record Other(Key key) implements G {}
        }
        """;
    String message = error(source);
    assertThat(message).doesNotContain("to Id");
    assertThat(fixed(source, message).parse("G", "a11;")).isEqualTo("One(Id(a))");
  }

  @Test
  void eachProductionThatNeedsAFixOfItsOwnGetsAMessage() {
    assertThat(
            titles(
                "P = L+; L+ = D | L+ D; D = { } #Query | e #Enum | e { } #Enum | i #Input | i { } #Input"))
        .containsExactly("Add to Enum: @Prefer(\"'{'\")", "Add to Input: @Prefer(\"'{'\")");
  }
}
