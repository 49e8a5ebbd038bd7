package dev.prodigram.samples.calculator;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalculatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          1 + 2 * 3         = 7
          (1 + 2) * 3       = 9
          10 - 3 - 2        = 5
          8 / 4 / 2         = 1
          2 ^ 3 ^ 2         = 512
          -2 ^ 2            = -4
          2 ^ -1            = 0.5
          1.5e2 - -1        = 151
          sqrt(9)           = 3
          max(1, 2 + 1) ^ 2 = 9
          pi                = 3.141592653589793
          """)
  void evaluates(String text, double value) {
    assertThat(CalculatorParser.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 / (2 - 2)", "sqrt(-1)"})
  void pointsAtTheOperationThatFails(String operation) {
    var error =
        assertThrows(ActionException.class, () -> CalculatorParser.parse("7 + " + operation));
    assertThat(error.span().text()).isEqualTo(operation);
    assertThat(error).hasCauseThat().isInstanceOf(ArithmeticException.class);
  }

  @Test
  void saysWhatCouldFollow() {
    var error = assertThrows(SyntaxException.class, () -> CalculatorParser.parse("max(1 2)"));
    assertThat(error.expected()).containsExactly("')'", "'*'", "'+'", "','", "'-'", "'/'", "'^'");
  }

  @Test
  void addsALongChain() {
    assertThat(CalculatorParser.parse("1+".repeat(100_000) + "1")).isEqualTo(100_001);
  }
}
