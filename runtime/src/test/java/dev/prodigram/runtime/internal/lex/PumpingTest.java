package dev.prodigram.runtime.internal.lex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.TestMachine;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.glr.GraphStack;
import dev.prodigram.runtime.internal.text.Range;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PumpingTest {
  private static final Parser<String> PARSER =
      TestMachine.of(
          "S: T",
          "S: S T",
          "T: /'(a|b|'')*'/",
          "T: /'(ab)*c/",
          "T: /(aab)+/",
          "T: /[a']*!/",
          "T: b");

  @Test
  void whatIsRemovedChangesNoTokenWhateverFollows() {
    Random random = new Random(1);
    List<String> pieces = List.of("a", "b", "''", "ab", "aab");
    int shortened = 0;
    for (int i = 0; i < 400; i++) {
      String piece = pieces.get(random.nextInt(5)) + pieces.get(random.nextInt(5)).repeat(i % 2);
      String text =
          "'".repeat(random.nextInt(2)) + piece.repeat(100 + random.nextInt(100)) + ending(random);
      Session session = TestMachine.session(PARSER, text);
      LexerContext context = GraphStack.searching(session.tables(), session.source()).top();
      Token token = first(text, context);
      long range = Pumping.removable(session.tables().tokens, text, 0, token.end(), context, 0);
      String shorter = text.substring(0, Range.from(range)) + text.substring(Range.to(range));
      shortened += shorter.length() < text.length() / 2 ? 1 : 0;
      for (int j = 0; j < 10; j++) {
        String more = ending(random);
        Token whole = first(text + more, context);
        Token part = first(shorter + more, context);
        assertWithMessage("%s + %s", text, more)
            .that(List.of(part.kind(), shorter.length() - part.end()))
            .isEqualTo(List.of(whole.kind(), text.length() - whole.end()));
      }
    }
    assertThat(shortened).isAtLeast(40);
  }

  private static String ending(Random random) {
    return random
        .ints(random.nextInt(4), 0, 5)
        .mapToObj(i -> "ab'c!".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private static Token first(String text, LexerContext context) {
    return TestMachine.session(PARSER, text).lexer().read(Token.place(0, null), context);
  }
}
