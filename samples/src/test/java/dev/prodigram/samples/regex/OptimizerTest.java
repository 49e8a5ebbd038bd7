package dev.prodigram.samples.regex;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.EnumSet;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizerTest {
  private static final Optimizer ALL = new Optimizer(EnumSet.allOf(Pass.class));

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      SHORTHANDS [a-zA-Z_0-9] \\w
      SHORTHANDS [^0-9]x[0-9.] \\Dx[\\d.]
      RANGES [a-cd-fg-] [a-g-]
      REPEATS aa* a+
      REPEATS \\d\\d\\d?\\d{0,1}b{1,}? \\d{2,4}b+?
      ALTERNATIVES a|b|c [abc]
      ALTERNATIVES (?:a|\\d)+ [a\\d]+
      GROUPS (?:ab)(?:c)*[d][.] abc*d\\.
      GROUPS a|(?:bc|de) a|bc|de
      ESCAPES \\-\\x41\\.[\\.\\-]\\Qa+\\E -A\\.[.-]a\\+
      DUPLICATES [aba\\d5] [ab\\d]
      DUPLICATES ab|cd|ab ab|cd
      """)
  void eachPassWorksAloneAndCanBeSwitchedOff(Pass pass, String pattern, String expected) {
    assertThat(new Optimizer(EnumSet.of(pass)).optimize(pattern)).isEqualTo(expected);
    assertThat(new Optimizer(EnumSet.noneOf(Pass.class)).optimize(pattern)).isEqualTo(pattern);
  }

  @Test
  void passesBuildOnEachOther() {
    assertThat(ALL.optimize("(?:[0-4]|[5-9])(?:[0-9])*")).isEqualTo("\\d+");
  }

  @Test
  void capturesKeepTheirNumbersAndNames() {
    assertThat(ALL.optimize("(?:(a)(?:(?<b>[b])))\\2\\k<b>|(c)|(c)"))
        .isEqualTo("(a)(?<b>b)\\2\\k<b>|(c)|(c)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a)\\1(?:0)",
        "\\01[2]",
        "a*+a",
        "a*?a*",
        "(?:(?i)a)b",
        "a|(?i)bc|a",
        "[a\\-z]",
        "[\\^a]",
        "(?:ab)*",
        "(?x)a\\ b",
        "(?U)[0-9]",
        "a{2}{3}",
        "[a-z&&[^b][c]]",
        "(?:\\R|\\R){2}"
      })
  void leavesAloneWhatOnlyLooksNeedless(String pattern) {
    assertThat(ALL.optimize(pattern)).isEqualTo(pattern);
  }

  @Test
  void refusesWhatJavaRefuses() {
    assertThrows(PatternSyntaxException.class, () -> ALL.optimize("[z-a]"));
  }
}
