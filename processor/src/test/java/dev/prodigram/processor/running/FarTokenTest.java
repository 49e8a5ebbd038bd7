package dev.prodigram.processor.running;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.runtime.Completion;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Parser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forks beside tokens that begin like others, or would run far, but cannot come at the fork. */
class FarTokenTest {
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          """
          @Grammar @Production("(terms ';')*") record G(List<E> terms) {
            @Token static final String NAME = "[a-z]+";
            @Precedence({"left '<' '>'", "left '>>'", "postfix '.'"}) @Production("'(' E ')'") sealed interface E {}
            @Production("name:NAME") record Var(String name) implements E {}
            @Production("a op:('<' | '>' | '>>') b") record Binary(E a, String op, E b) implements E {}
            @Production("name:NAME ('<' args+ % ',' '>')?") record Type(String name, List<Type> args) {}
            @Fork(priority = 1) @Production("name:NAME '<' types+ % ',' '>' '(' args* % ',' ')'")
            record Call(String name, List<Type> types, List<E> args) implements E {}
            @NoSkip @Production("'\\"' text:/[^\\"]+/ '\\"'") record Text(String text) implements E {}
            @Token("\\\\.[0-9]+") record Fraction(double value) implements E {}
            @Production("target '.' field:NAME") record Select(E target, String field) implements E {}
            @Fork @Production("type:NAME+ % '.' '{' '}'") record New(List<String> type) implements E {}
          }
          """);
  private static final Parser<?> PARSER = COMPILED.parser("G");
  private static final String CALL = "f<a<b>>(x);\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"`f<a, `|NAME", "a.|NAME", "a.b.|NAME", "`a<a<a>>( `|'\"' '(' ')' Fraction NAME"})
  void completionOffersWhatAnyReadingCanTake(String text, String names) {
    assertThat(PARSER.complete(text, text.length()).stream().map(Completion::name).toList())
        .isEqualTo(List.of(names.split(" ")));
  }

  @Test
  void aStreamReadsNoFurtherThanItsElement() {
    int[] reads = {0};
    Reader lines =
        new StringReader(CALL.repeat(100)) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            reads[0]++;
            return super.read(buffer, offset, CALL.length());
          }

          @Override
          public boolean ready() {
            return false;
          }
        };
    assertThat(PARSER.stream(lines, Object.class).limit(3).toList()).hasSize(3);
    assertThat(reads[0]).isEqualTo(3);
  }

  @Test
  void aFeedKnowsAtOnceWhatIsWrong() {
    Feed<?> feed = PARSER.newFeed();
    assertThat(feed.add(CALL)).isEqualTo(Feed.Status.COMPLETE);
    assertThat(feed.add("f<a<b>>)")).isEqualTo(Feed.Status.WRONG);
  }
}
