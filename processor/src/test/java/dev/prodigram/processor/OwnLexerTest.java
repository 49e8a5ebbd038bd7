package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnLexerTest {
  private static final Parser<?> PARSER =
      Compiler.JAVAC
          .compile(
              """
              @Grammar @Comment(open = "#") @Production("'set'i name:NAME values* % ','")
              record Setting(String name, List<Num> values) {
                @Token static final String NAME = "[a-z]+";
                @Token(external = true) record Num(int value, Span span) {}
              }
              """)
          .parser("Setting");

  private final Source source = Source.of("SET x ten,two");
  private final Lexeme set = Lexeme.literal(source.span(0, 3));
  private final Lexeme name = Lexeme.of("NAME", source.span(4, 5));

  private Object parse(Lexeme... lexemes) {
    return PARSER.parse(source, List.of(lexemes).iterator());
  }

  @Test
  void tokensCarryValuesAndPlaces() {
    Object tree =
        parse(
            set,
            name,
            Lexeme.of("Num", source.span(6, 9), 10),
            Lexeme.literal(source.span(9, 10)),
            Lexeme.of("Num", source.span(10, 13), 2));
    assertThat(Outcome.show(tree)).isEqualTo("Setting(x, [Num(10, 1:7-1:10), Num(2, 1:11-1:14)])");
  }

  @Test
  void faultsNameTheirPlace() {
    SyntaxException wrongToken =
        assertThrows(
            SyntaxException.class, () -> parse(set, name, Lexeme.of("Word", source.span(6, 9))));
    assertThat(wrongToken.getMessage())
        .startsWith("<input>:1:7: expected Num or end of input, but found Word");
    ActionException wrongValue =
        assertThrows(
            ActionException.class,
            () -> parse(set, name, Lexeme.of("Num", source.span(6, 9), "ten")));
    assertThat(wrongValue.span().text()).isEqualTo("ten");
    assertThrows(IllegalArgumentException.class, () -> parse(set, set));
  }

  @Test
  void aTextsOwnTokensParseAgain() {
    Source text = Source.of("set  y # why\n");
    List<Lexeme> all = PARSER.tokenizeAll(text);
    assertThat(all.toString())
        .isEqualTo(
            "['set' 1:1-1:4, skip 1:4-1:6, NAME 1:6-1:7, skip 1:7-1:8, comment 1:8-1:13, skip 1:13-2:1]");
    assertThat(PARSER.parse(text, all.iterator())).isEqualTo(PARSER.parse(text));
  }
}
