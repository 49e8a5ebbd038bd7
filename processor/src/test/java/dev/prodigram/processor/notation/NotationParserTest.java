package dev.prodigram.processor.notation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      a ('b' c   => 2
      a b)       => 3
      a 'b       => 2
      a 'b\\q'   => 4
      a /b       => 2
      a b*+      => 4
      a* %       => 4
      r = a = b  => 6
      a: ?       => 3
      """)
  void aMistakeIsPlaced(String notation, int offset) {
    assertThat(assertThrows(NotationException.class, () -> NotationParser.parse(notation)).offset())
        .isEqualTo(offset);
  }

  @Test
  void aSeparatorBindsToItsRepeat() throws NotationException {
    Optional<Term> comma = Optional.of(new Term.Literal(",", false, 12));

    assertThat(NotationParser.parse("r = x:a+ %% ',' b").body())
        .isEqualTo(
            new Term.Sequence(
                List.of(
                    new Term.Repeat(
                        new Term.Labelled("x", new Term.Name("a", 6), 4),
                        Term.Count.ANY,
                        comma,
                        true),
                    new Term.Name("b", 16))));
  }

  @Test
  void deepNestingIsRefused() {
    assertThat(
            assertThrows(NotationException.class, () -> NotationParser.parse("(".repeat(100_000)))
                .reason())
        .contains("50 deep");
  }

  @Test
  void anyTextParsesOrIsRefusedAtAPlaceInIt() {
    Random random = new Random(1);
    String characters = "ai.:=|()?*+%'/\\[]u07 \n\0é😀";
    int parsed = 0;
    for (int i = 0; i < 100_000; i++) {
      String text =
          random
              .ints(random.nextInt(9), 0, characters.length())
              .mapToObj(at -> characters.substring(at, at + 1))
              .collect(Collectors.joining());
      try {
        NotationParser.parse(text);
        parsed++;
      } catch (NotationException e) {
        assertWithMessage(text).that(e.offset()).isIn(Range.closed(0, text.length()));
      }
    }
    assertThat(parsed).isGreaterThan(10_000);
  }
}
