package dev.prodigram.samples.python;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.python.Snake.Branch;
import dev.prodigram.samples.python.Snake.Evaluate;
import dev.prodigram.samples.python.Snake.If;
import dev.prodigram.samples.python.Snake.Jump;
import dev.prodigram.samples.python.Snake.Name;
import dev.prodigram.samples.python.Snake.Statement;
import dev.prodigram.samples.python.Snake.Suite;
import dev.prodigram.samples.python.Snake.Text;
import dev.prodigram.samples.python.Snake.While;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnakeTest {
  private static final Name A = new Name("a");

  @Test
  void indentationDecidesWhoseElseItIs() {
    assertThat(parse("if a:\n  if a:\n    pass\nelse:\n  break\n"))
        .containsExactly(branch(branch(Jump.PASS, null), Jump.BREAK));
    assertThat(parse("if a:\n  if a:\n    pass\n  else:\n    break\n"))
        .containsExactly(branch(branch(Jump.PASS, Jump.BREAK), null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while a:\n  pass\n  break\n",
        "while a:\n  pass\n  break",
        "while a:\r\n\tpass\r\n\tbreak\r\n",
        "while a:\r  pass\r  break\r",
        "\uFEFFwhile a: pass; break;",
        "\n  # c\nwhile a: # c\n\n  pass\n# c\n      \n     # c\n  break\n    ",
        "while (\na\n    ):\n  pass\n  break # c",
        "while \\\n      a:\n  pass; \\\nbreak"
      })
  void layoutThatPythonIgnoresChangesNothing(String text) {
    assertThat(parse(text))
        .containsExactly(new While(A, new Suite(List.of(Jump.PASS, Jump.BREAK))));
  }

  @Test
  void linesInBracketsAndStringsAreNotIndented() {
    assertThat(parse("def f(x,\n  y,\n):\n  x[0].y = [\n1, # c\n\n      f(2)]\n  return x"))
        .isEqualTo(parse("def f(x, y): x[0].y = [1, f(2)]; return x"));
    assertThat(parse("\"(\"\n\"\"\"\n  \"#\n\"\"\"\n\"\""))
        .isEqualTo(
            Stream.of("(", "\n  \"#\n", "").map(text -> new Evaluate(new Text(text))).toList());
  }

  @Test
  void groupsOperatorsAsPythonDoes() {
    assertThat(parse("not a in b or -c.d(e) ** f * 2 + 1 < 3 and True"))
        .isEqualTo(parse("(not (a in b)) or (((((-(((c.d)(e)) ** f)) * 2) + 1) < 3) and True)"));
    assertThat(parse("a + b * c")).isNotEqualTo(parse("(a + b) * c"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if a:~pass                      | 2
          a~  b                           | 2
          if a:~    b~  c                 | 3
          if a:~\\tb~        c            | 3
          a +~b                           | 1
          a~if = 1                        | 2
          a~f() = 1                       | 2
          for x in a: while b: pass       | 1
          """)
  void pointsAtTheLineThatIsWrong(String lines, int line) {
    String text = lines.replace('~', '\n').replace("\\t", "\t");
    assertThat(assertThrows(SyntaxException.class, () -> parse(text)).span().line())
        .isEqualTo(line);
  }

  @Test
  void aProgramMayBeEmpty() {
    assertThat(parse("")).isEmpty();
    assertThat(parse("  # c\n\n")).isEmpty();
  }

  private static List<Statement> parse(String text) {
    return SnakeParser.parse(text).statements();
  }

  private static If branch(Statement then, @Nullable Statement otherwise) {
    return new If(
        List.of(new Branch(A, new Suite(List.of(then)))),
        Optional.ofNullable(otherwise).map(only -> new Suite(List.of(only))));
  }
}
