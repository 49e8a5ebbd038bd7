package dev.prodigram.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The longest beginning of a text that has a value. */
class PrefixTest {
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          """
          @Grammar @Comment(open = "/*", close = "*/") @Precedence({"left '+'", "right '^'"})
          @Production("'(' Sum ')'")
          sealed interface Sum {
            @Token("[0-9]+") record Num(int value) implements Sum {}
            @Production("left ('+' | '^') right") record Add(Sum left, Sum right) implements Sum {}
            @Token("#") static Num counted(Cursor cursor) { return new Num(cursor.take("#") ? 2 : 1); }
          }
          """,
          """
          @Grammar sealed interface Forked {
            @Production("'x'") record Name() implements Forked {}
            @Fork @Production("'(' items+ ')'") record Tuple(List<Forked> items) implements Forked {}
            @Fork @Production("'(' names+ ')' '>' body") record Lambda(List<Parameter> names, Forked body) implements Forked {}
            @Production("'x'") record Parameter() {}
            @NoSkip @Production("'-' '-'") record Dash() implements Forked {}
          }
          """,
          """
          @Grammar @Indentation @Production("'a' (NEWLINE | ':' NEWLINE INDENT inner+ DEDENT)")
          record Block(List<Block> inner) {}
          """,
          "@Grammar @Production(\"words:/[a-z]/*\") record Words(List<String> words) {}");
  private static final Parser<?> SUM = COMPILED.parser("Sum");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Sum   => pay 1 + 23 + tax       => 3 => 1:5-1:11 Add(Num(1), Num(23))
          Sum   => 1 + (2 + 3             => 0 => 1:1-1:2 Num(1)
          Sum   => 1 /* never closed      => 0 => 1:1-1:2 Num(1)
          Sum   => 1 + (99999999999       => 0 => 1:1-1:2 Num(1)
          Sum   => ?## + #?               => 1 => 1:2-1:8 Add(Num(2), Num(1))
          Words => ab ?                   => 2 => 1:3-1:3 Words([])
          Block => a ?                    => 0 => 1:1-1:2 Block([])
          Block => a:~ a:~  a~  ?         => 0 => 1:1-4:1 Block([Block([Block([])])])
          Block => a:~ a~~? no            => 0 => 1:1-3:1 Block([Block([])])
          """)
  void givesTheValueAndItsPlace(String grammar, String text, int offset, String wanted) {
    Parser.Prefix<?> prefix = COMPILED.parser(grammar).parsePrefix(text.replace('~', '\n'), offset);
    assertThat(prefix.span() + " " + Outcome.show(prefix.value())).isEqualTo(wanted);
  }

  /** Each token is one character, so every beginning of a text is a run of its tokens. */
  @ParameterizedTest
  @CsvSource({"Sum, (1)|1 |+|^|(|)| |?", "Forked, x|x|(|(|)|)|>|-|--| |?"})
  void agreesWithParsingEveryBeginning(String grammar, String pieces) {
    Parser<?> parser = COMPILED.parser(grammar);
    String[] choices = pieces.split("\\|", -1);
    Random random = new Random(1);
    int found = 0;
    for (int round = 0; round < 1_500; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(9, 0, choices.length).forEach(i -> text.append(choices[i]));
      String wanted = longestByTrial(parser, text.toString());
      found += wanted.isEmpty() ? 0 : 1;
      assertWithMessage("%s", text).that(longest(parser, text.toString())).isEqualTo(wanted);
    }
    assertThat(found).isGreaterThan(300);
  }

  @Test
  void withNoPrefixItSaysWhy() {
    SyntaxException error =
        assertThrows(SyntaxException.class, () -> SUM.parsePrefix("a\nb (1 + 2 c", 3));
    assertThat(error.getMessage())
        .startsWith("<input>:2:10: expected ')', '+' or '^', but found 'c'");
    assertThrows(IndexOutOfBoundsException.class, () -> SUM.parsePrefix("1", 2));
    assertThrows(IndexOutOfBoundsException.class, () -> SUM.parsePrefix("1", -1));
  }

  @Test
  void theLongestMayBeRejected() {
    assertThrows(ActionException.class, () -> SUM.parsePrefix("1 + 99999999999 ?", 0));
  }

  @Test
  void aLimitIsPlaced() {
    LimitException error =
        assertThrows(LimitException.class, () -> SUM.withMaxDepth(3).parsePrefix("??(((((", 2));
    assertThat(error.span().start()).isEqualTo(5);
  }

  @Test
  void aChainThatCouldEndAfterEachLinkIsRead() {
    String chain = "1^".repeat(20_000);
    assertThat(SUM.parsePrefix(chain, 0).span().end()).isEqualTo(chain.length() - 1);
  }

  private static String longest(Parser<?> parser, String text) {
    try {
      Parser.Prefix<?> prefix = parser.parsePrefix(text, 0);
      return prefix.span().end() + " " + prefix.value();
    } catch (SyntaxException none) {
      return "";
    }
  }

  private static String longestByTrial(Parser<?> parser, String text) {
    for (int end = text.length(); end > 0; end--) {
      String beginning = text.substring(0, end).stripTrailing();
      if (!Outcome.of(parser, beginning).startsWith("fails")) {
        return beginning.length() + " " + parser.parse(beginning);
      }
    }
    return "";
  }
}
