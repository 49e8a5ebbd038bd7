package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.Parser;
import org.junit.jupiter.api.Test;

class MadeUpTokenTest {
  @Test
  void aLiteralHasItsTextAndARegexNone() {
    Parser<?> parser =
        Compiler.JAVAC
            .compile(
                "@Grammar @Production(\"left:/[a-z]/ op:'<' right:/[a-z]/ ';'\") record Less(String left, String op, String right) {}")
            .parser("Less");
    assertThat(Outcome.show(parser.recover("a = b;").value())).isEqualTo("Less(a, <, b)");
    assertThat(Outcome.show(parser.recover("a < ;").value())).isEqualTo("Less(a, <, )");
  }

  @Test
  void severalAtOnePlaceEachHaveTheirOwn() {
    Parser<?> parser =
        Compiler.JAVAC
            .compile(
                "@Grammar @Production(\"open:'(' n:/[0-9]/ (ends:'!' ends:'?')+ close:')'\") record Odd(String open, int n, List<String> ends, String close) {}")
            .parser("Odd");
    assertThat(Outcome.show(parser.recover("").value())).isEqualTo("Odd((, 0, [!, ?], ))");
  }
}
