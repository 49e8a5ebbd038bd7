package dev.prodigram.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpanTest {
  @Test
  void crLfAndCrlfEachEndALine() {
    Source source = Source.of("a\rb\nc\r\nd\n\re");

    assertThat(
            "abcde"
                .chars()
                .mapToObj(
                    c ->
                        source
                            .span(source.text().indexOf(c), source.text().indexOf(c) + 1)
                            .toString())
                .toList())
        .containsExactly("1:1-1:2", "2:1-2:2", "3:1-3:2", "4:1-4:2", "6:1-6:2")
        .inOrder();
  }

  @Test
  void columnsCountCodePointsAndTheEndIsExclusive() {
    Span span = Source.of("😀\n\t😀é😀\nx").span(6, 10);

    assertThat(List.of(span.line(), span.column(), span.endLine(), span.endColumn()))
        .containsExactly(2, 3, 3, 1)
        .inOrder();
    assertThat(span.text()).isEqualTo("é😀\n");
  }

  @Test
  void aByteOrderMarkTakesNoColumn() {
    Source source = Source.of("\uFEFFab");

    assertThat(source.span(0, 1).toString()).isEqualTo("1:1-1:1");
    assertThat(source.span(2, 3).toString()).isEqualTo("1:2-1:3");
  }

  @Test
  void everyColumnOfAHugeLineIsFound() {
    Source source = Source.of("😀".repeat(1_000_000));

    assertThat(
            IntStream.rangeClosed(0, 1_000_000)
                .allMatch(i -> source.span(2 * i, 2 * i).column() == i + 1))
        .isTrue();
  }

  @Test
  void spansAreEqualAtOnePlaceInEqualTexts() {
    Span span = Source.of("one", "aa").span(0, 1);

    assertThat(span).isEqualTo(Source.of("two", "aa").span(0, 1));
    assertThat(span.hashCode()).isEqualTo(Source.of("two", "aa").span(0, 1).hashCode());
    assertThat(span).isNotEqualTo(Source.of("aa").span(1, 2));
    assertThat(span).isNotEqualTo(Source.of("ab").span(0, 1));
  }

  @Test
  void aSpanLiesInItsText() {
    assertThrows(IndexOutOfBoundsException.class, () -> Source.of("a").span(0, 2));
    assertThrows(IndexOutOfBoundsException.class, () -> Source.of("a").span(1, 0));
  }
}
