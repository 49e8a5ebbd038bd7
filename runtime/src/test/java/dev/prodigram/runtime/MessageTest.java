package dev.prodigram.runtime;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

class MessageTest {
  @Test
  void showsThePlaceTheLineAndACaret() {
    assertThat(message("one\r\n\ttwo ", "three", " four\r\nfive"))
        .isEqualTo("file:2:6: wrong\n   two three four\n       ^^^^^");
  }

  @Test
  void theEndOfInputGetsOneCaret() {
    assertThat(message("a\n", "", "")).isEqualTo("file:2:1: wrong\n  \n  ^");
  }

  @Test
  void aSpanOfSeveralLinesIsMarkedOnItsFirst() {
    assertThat(message("a", "b\nc", "")).isEqualTo("file:1:2: wrong\n  ab\n   ^");
  }

  @Test
  void aLongLineIsTrimmedAroundTheCaret() {
    assertThat(message("a".repeat(100_000), "!", "b".repeat(100_000)))
        .isEqualTo(
            "file:1:100001: wrong\n  ..."
                + "a".repeat(60)
                + "!"
                + "b".repeat(59)
                + "...\n"
                + " ".repeat(65)
                + "^");
  }

  @Test
  void trimmingSplitsNoCharacter() {
    assertThat(message("😀".repeat(99) + "a", "!", "😀".repeat(99))).doesNotContain("<U+");
  }

  @Test
  void invisibleCharactersAreSpelledOut() {
    assertThat(message("\uFEFFa\u200B", "\u00A0", "\033[2J\u202E"))
        .isEqualTo("file:1:3: wrong\n  a<U+200B><U+00A0><U+001B>[2J<U+202E>\n           ^^^^^^^^");
  }

  @Test
  void theCaretAllowsForWideAndCombiningCharacters() {
    assertThat(message("漢e\u0301", "字", "")).endsWith("\n     ^^");
  }

  @Test
  void theReasonAndTheNameAreOneBoundedLineEach() {
    ParseException error =
        new ActionException(Source.of("a\nb", "").span(0, 0), "c\nd" + "e".repeat(100_000));

    assertThat(error.getMessage()).startsWith("a\\nb:1:1: c\\nde");
    assertThat(error.getMessage().length()).isLessThan(1_100);
  }

  @Test
  void theMessageOutlivesSerialization() throws IOException, ClassNotFoundException {
    ParseException error = new ActionException(Source.of("file", "a").span(0, 1), "wrong");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(error);
    }

    ParseException copy =
        (ParseException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(copy.getMessage()).isEqualTo(error.getMessage());
    assertThat(copy.span().toString()).isEqualTo("1:1-1:2");
  }

  private static String message(String before, String marked, String after) {
    Span span =
        Source.of("file", before + marked + after)
            .span(before.length(), before.length() + marked.length());
    return new ActionException(span, "wrong").getMessage();
  }
}
