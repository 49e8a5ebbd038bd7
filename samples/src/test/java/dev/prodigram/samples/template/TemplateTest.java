package dev.prodigram.samples.template;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.template.Template.Count;
import dev.prodigram.samples.template.Template.Filter;
import dev.prodigram.samples.template.Template.For;
import dev.prodigram.samples.template.Template.Hole;
import dev.prodigram.samples.template.Template.If;
import dev.prodigram.samples.template.Template.Member;
import dev.prodigram.samples.template.Template.Part;
import dev.prodigram.samples.template.Template.Quoted;
import dev.prodigram.samples.template.Template.Remark;
import dev.prodigram.samples.template.Template.Sum;
import dev.prodigram.samples.template.Template.Text;
import dev.prodigram.samples.template.Template.Variable;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  private static final Variable A = new Variable("a");
  private static final Text SPACE = new Text(" ");

  @Test
  void keepsWhiteSpaceInTextAndSkipsItInHoles() {
    assertThat(parts(" ${ a } ${a}\n"))
        .isEqualTo(List.of(SPACE, new Hole(A), SPACE, new Hole(A), new Text("\n")));
  }

  @Test
  void nestsHolesInStringsInHoles() {
    var inner = new Quoted(List.of(new Text("} "), new Hole(A)));
    var outer = new Quoted(List.of(SPACE, new Hole(new Sum(A, inner)), SPACE));
    assertThat(parts("${\" ${ a + \"} ${a}\" } \"}")).containsExactly(new Hole(outer));
    assertThat(parts("${\"".repeat(2000) + "\"}".repeat(2000))).hasSize(1);
  }

  @Test
  void aFilterBindsTighterThanASum() {
    var filter = new Filter(new Member(A, "größe"), "pad", List.of(new Count(2)));
    assertThat(parts("${a + a.größe | pad(2)}")).containsExactly(new Hole(new Sum(A, filter)));
  }

  @Test
  void nestsBlocksWhoseKeywordsAreNamesElsewhere() {
    var branch = new If(new Variable("end"), List.of(SPACE), List.of(new Remark("no")));
    assertThat(parts("@{for end in a}@{ if end } @{else}#{no}@{end}@{end}"))
        .containsExactly(new For("end", A, List.of(branch)));
  }

  @Test
  void marksThatOpenNothingAreText() {
    assertThat(
            parts("$5 a@b #1 {\"} \\${a} \\\\").stream()
                .map(part -> ((Text) part).text())
                .collect(Collectors.joining()))
        .isEqualTo("$5 a@b #1 {\"} ${a} \\");
  }

  @ParameterizedTest
  @CsvSource({"${a, 4", "${}, 3", "${\"a}, 6", "@{if a}b, 9", "@{end}, 3"})
  void pointsAtWhatIsMissing(String text, int column) {
    assertThat(assertThrows(SyntaxException.class, () -> parts(text)).span().column())
        .isEqualTo(column);
  }

  private static List<Part> parts(String text) {
    return TemplateParser.parse(text).parts();
  }
}
