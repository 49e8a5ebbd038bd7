package dev.prodigram.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An indented block's span ends with its last line. */
class BlockSpanTest {
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          """
          @Grammar @Indentation @Comment(open = "#") @Production("blocks*")
          record Blocks(List<Block> blocks) {
            @Production("/[a-z]+/ (':' NEWLINE INDENT inner+ DEDENT | NEWLINE)")
            record Block(List<Block> inner, Span span) {
              @Override public String toString() { return span + (inner.isEmpty() ? "" : "" + inner); }
            }
            @Override public String toString() { return blocks.toString(); }
          }
          """,
          """
          @Grammar @Indentation @Comment(open = "#") @Production("/[a-z]+/ (INDENT inner+ DEDENT)?")
          record Lineless(List<Lineless> inner, Span span) {
            @Override public String toString() { return span + (inner.isEmpty() ? "" : "" + inner); }
          }
          """);
  private static final Parser<?> BLOCKS = COMPILED.parser("Blocks");
  private static final String BLOCK = "a:\n  b:\n    c\n";
  private static final String SPANS = "[1:1-4:1[2:3-4:1[3:5-4:1]]";

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", "# end", "d\n", "\n# on d\nd\n", "    # c\n\r\n  # b\nd"})
  void everyWayLeavesOutWhatFollows(String rest) {
    String text = BLOCK + rest;
    String parsed = BLOCKS.parse(text).toString();
    assertThat(parsed).startsWith(SPANS);
    assertThat(BLOCKS.recover(text).value().orElseThrow().toString()).isEqualTo(parsed);
    assertThat(BLOCKS.open(text).value().orElseThrow().toString()).isEqualTo(parsed);
    assertThat(BLOCKS.stream(new Trickle(text), Record.class).toList().toString())
        .isEqualTo(parsed);
    Feed<?> feed = BLOCKS.newFeed();
    text.chars().forEach(c -> feed.add(Character.toString(c)));
    assertThat(feed.add("")).isEqualTo(Feed.Status.COMPLETE);
    List<Lexeme> lexemes = BLOCKS.tokenizeAll(text);
    assertThat(lexemes.stream().map(it -> it.span().text()).collect(joining())).isEqualTo(text);
    assertThat(BLOCKS.recoverTokens(text).value().orElseThrow().toString())
        .isEqualTo(lexemes.toString());
  }

  @Test
  void aLongGapThatComesInPiecesIsLeftOut() {
    String text = BLOCK + "# a comment\n".repeat(1_000) + "d\n";
    assertThat(BLOCKS.stream(new Trickle(text), Record.class).toList().toString())
        .isEqualTo(SPANS + ", 1004:1-1005:1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "#", " ", "    e\n", "  e\n", "?"})
  void anEditAnywhereGivesWhatRecoveryDoes(String typed) {
    String text = BLOCK + "\n# on d\nd:\n  e\n\n";
    for (int at = 0; at <= text.length(); at++) {
      var edited = BLOCKS.open(text).edit(at, at, typed);
      String changed = text.substring(0, at) + typed + text.substring(at);
      assertThat(edited.value().toString()).isEqualTo(BLOCKS.recover(changed).value().toString());
      assertThat(edited.edit(at, at + typed.length(), "").value().orElseThrow().toString())
          .isEqualTo(SPANS + ", 6:1-8:1[7:3-8:1]]");
    }
  }

  @Test
  void withNoNewlineTokenItEndsAtTheLastWord() {
    assertThat(COMPILED.parser("Lineless").parse("a\n b\n  c # c\n\n d\n#").toString())
        .isEqualTo("1:1-5:3[2:2-3:4[3:3-3:4], 5:2-5:3]");
  }

  @Test
  void aBadIndentIsStillReportedOnItsLine() {
    String text = BLOCK + "\n# on d\n d\n";
    assertThat(assertThrows(SyntaxException.class, () -> BLOCKS.parse(text)).span().line())
        .isEqualTo(6);
    assertThat(BLOCKS.recover(text).errors()).hasSize(1);
  }
}
