package dev.prodigram.fuzzing;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Revision;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.calculator.CalculatorParser;
import dev.prodigram.samples.csv.CsvParser;
import dev.prodigram.samples.java.JavaSourceParser;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.lua.LuaParser;
import dev.prodigram.samples.python.SnakeParser;
import dev.prodigram.samples.shell.ShellParser;
import dev.prodigram.samples.sql.SqlParser;
import dev.prodigram.samples.template.TemplateParser;
import dev.prodigram.samples.toml.TomlParser;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Whatever the text, every way to parse it ends in a value or a {@link ParseException}, and they
 * agree.
 */
class SamplesFuzzTest {
  /**
   * A record's own {@code equals} is recursive, so a longer text's tree could overflow the stack.
   */
  private static final int MAX_COMPARED = 400;

  private static final List<Parser<?>> PARSERS =
      List.of(
          CalculatorParser.parser(),
          CsvParser.parser(),
          JavaSourceParser.parser(),
          JsonParser.parser(),
          LuaParser.parser(),
          SnakeParser.parser(),
          SqlParser.parser(),
          TemplateParser.parser(),
          TomlParser.parser(),
          ShellParser.parser());

  /**
   * A listener turns off the fast forms of a parser, so it shows what they should give. Without
   * recovery, this tries far more texts a second than {@link #everyWay} does.
   */
  @FuzzTest(maxDuration = "4m")
  void fastForms(byte[] bytes) {
    if (bytes.length == 0 || bytes.length > MAX_COMPARED) {
      return;
    }
    Parser<?> parser = parserOf(bytes);
    String text = textOf(bytes);
    Object fast = outcome(parser, text);
    Object exact = outcome(parser.withListener(new ParseListener() {}), text);
    if (fast instanceof ActionException early && exact instanceof SyntaxException late) {
      // A fast form may build a value before it sees that the next token is wrong.
      assertThat(early.span().end()).isAtMost(late.span().start());
    } else if (fast instanceof ParseException) {
      assertThat(fast.toString()).isEqualTo(exact.toString());
    } else {
      assertThat(fast).isEqualTo(exact);
    }
  }

  @FuzzTest(maxDuration = "2m")
  void everyWay(byte[] bytes) {
    if (bytes.length == 0) {
      return;
    }
    Parser<?> parser = parserOf(bytes);
    String text = textOf(bytes);
    int middle = text.length() / 2;
    Recovery<?> recovered = assertRecoveryAgrees(parser, text);

    Revision<?> edited =
        parser
            .open(text.substring(0, middle) + " " + text.substring(middle))
            .edit(middle, middle + 1, "");
    assertThat(edited.errors()).hasSize(recovered.errors().size());
    if (text.length() <= MAX_COMPARED) {
      assertThat(edited.value()).isEqualTo(recovered.value());
    }

    parser
        .recoverTokens(text)
        .value()
        .map(tokens -> tokens.stream().map(token -> token.span().text()).collect(joining()))
        .ifPresent(joined -> assertThat(joined).isEqualTo(text.replaceFirst("^\uFEFF", "")));

    Feed<?> feed = parser.newFeed();
    feed.add(text.substring(0, middle));
    assertThat(feed.add(text.substring(middle))).isEqualTo(parser.newFeed().add(text));
    parser
        .complete(text, middle)
        .forEach(completion -> assertThat(completion.span().end()).isEqualTo(middle));
  }

  /** The first byte, as a digit, picks the parser. */
  private static Parser<?> parserOf(byte[] bytes) {
    return PARSERS.get(Math.floorMod(bytes[0] - '0', PARSERS.size()));
  }

  private static String textOf(byte[] bytes) {
    return new String(bytes, 1, bytes.length - 1, StandardCharsets.UTF_8);
  }

  private static Object outcome(Parser<?> parser, String text) {
    try {
      return parser.parse(text);
    } catch (ParseException rejected) {
      return rejected;
    }
  }

  private static Recovery<?> assertRecoveryAgrees(Parser<?> parser, String text) {
    Recovery<?> recovered = parser.recover(text);
    try {
      Object value = parser.parse(text);
      assertThat(recovered.errors()).isEmpty();
      if (text.length() <= MAX_COMPARED) {
        assertThat(recovered.value()).hasValue(value);
      }
    } catch (ParseException rejected) {
      assertThat(recovered.errors()).isNotEmpty();
    }
    recovered
        .errors()
        .forEach(error -> assertThat(error.getMessage().lines().count()).isEqualTo(3));
    return recovered;
  }
}
