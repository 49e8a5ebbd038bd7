package dev.prodigram.fuzzing;

import static com.google.common.truth.Truth.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.processor.notation.NotationException;
import dev.prodigram.processor.notation.NotationParser;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import dev.prodigram.runtime.ParseException;
import java.nio.charset.StandardCharsets;

/** Whatever the text, a reader gives a result or its own kind of error, with a message. */
class ReadersFuzzTest {
  @FuzzTest(maxDuration = "1m")
  void notation(byte[] bytes) {
    try {
      assertThat(NotationParser.parse(new String(bytes, StandardCharsets.UTF_8))).isNotNull();
    } catch (NotationException rejected) {
      assertThat(rejected).hasMessageThat().isNotEmpty();
    }
  }

  @FuzzTest(maxDuration = "1m")
  void regex(byte[] bytes) {
    String source = new String(bytes, StandardCharsets.UTF_8);
    try {
      assertThat(RegexCompiler.compile(source, false).matchLength(source, 0))
          .isAtMost(source.length());
    } catch (RegexException rejected) {
      assertThat(rejected).hasMessageThat().isNotEmpty();
    }
  }

  @FuzzTest(maxDuration = "1m")
  void yacc(byte[] bytes) {
    Problems problems = new Problems();
    try {
      boolean isRead = YaccGrammar.read(YaccGrammar.decode("fuzz.y", bytes), problems).isPresent();
      assertThat(isRead).isEqualTo(!problems.hasErrors());
    } catch (ParseException rejected) {
      assertThat(rejected).hasMessageThat().startsWith("fuzz.y:");
    }
  }
}
