package dev.prodigram.runtime.internal.lex;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Cursor;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.TestMachine;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LexerTest {
  private record Depth(int count) {}

  /**
   * Each {@code (} counts, each {@code )} takes that many characters, and {@code ?} never matches.
   */
  private static String count(Cursor cursor) {
    int depth = cursor.state(Depth.class).map(Depth::count).orElse(0);
    String text = cursor.span().text();
    if (text.equals(")")) {
      cursor.clearState(Depth.class);
      return "<" + cursor.read(depth) + ">";
    }
    cursor.setState(Depth.class, new Depth(depth + 1));
    if (text.equals("?")) {
      cursor.reject();
    }
    return text;
  }

  private static final Parser<String> PARSER =
      TestMachine.of(LexerTest::count, "S: T", "S: T S", "T: /[()?]/@", "T: ?", "T: (!", "T: a");

  private static final LexerContext ANY =
      new LexerContext() {
        @Override
        public int row() {
          return StateTable.OPEN_ROW;
        }

        @Override
        public Fit fit(int token) {
          return Fit.FREE;
        }
      };

  @Test
  void aStateLastsUntilItIsCleared() {
    assertThat(PARSER.parse("((a)xy)a")).isEqualTo("[( [( [a [<xy> [<> a]]]]]");
  }

  @Test
  void aTokenThatIsRejectedOrLosesChangesNoState() {
    assertThat(PARSER.parse("(?(!)x")).isEqualTo("[( [? [(! <x>]]]");
  }

  @Test
  void aTokenDependsOnlyOnTheOneBeforeIt() {
    Lexer lexer = TestMachine.session(PARSER, "( (a)xy (? )z a").lexer();
    List<Token> tokens = new ArrayList<>(List.of(Token.place(0, null)));
    while (tokens.get(tokens.size() - 1).kind() != TokenTable.END) {
      tokens.add(lexer.read(tokens.get(tokens.size() - 1), ANY));
    }
    assertThat(tokens).hasSize(10);
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      int index = random.nextInt(tokens.size() - 1);
      assertThat(lexer.read(tokens.get(index), ANY)).isEqualTo(tokens.get(index + 1));
    }
  }

  @Test
  void eachReadingOfAForkHasItsOwnState() {
    Parser<String> parser =
        TestMachine.of(
            LexerTest::count, "S: A a (! /[()]/@ x", "S: B a /[()]/@ ! /[()]/@ y", "A: a", "B: a");
    assertThat(parser.parse("aa(!)x")).isEqualTo("[a a (! <> x]");
    assertThat(parser.parse("aa(!)xy")).isEqualTo("[a a ( ! <x> y]");
  }

  @Test
  void aTokenThatRecoveryDeletesChangesNoState() {
    Parser<String> parser = TestMachine.of(LexerTest::count, "S: /[(]/@ a /[)]/@ a a a");
    Recovery<String> recovery = parser.recover("((a)xaaa");
    assertThat(recovery.errors()).hasSize(1);
    assertThat(recovery.value()).hasValue("[( a <x> a a a]");
  }
}
