package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.Comment;
import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Cursor;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Parser;
import java.io.Reader;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tokens that span many chunks, which feeds and streams do not lex again for each. */
class LongTokenTest {
  private static final AtomicInteger CALLS = new AtomicInteger();

  @Grammar
  @Comment(open = "/*", close = "*/", nested = true)
  @Comment(open = "//")
  @Production("(values ';'?)*")
  record Blobs(List<Blob> values) {
    @Token("<<")
    static Blob delimited(Cursor cursor) {
      CALLS.incrementAndGet();
      return new Plain(cursor.readUntil(">>"));
    }

    @Token("(?<text>[0-9]+):")
    static Blob counted(int length, Cursor cursor) {
      CALLS.incrementAndGet();
      return new Plain(cursor.read(length));
    }

    @Token("\\[")
    static Blob looped(Cursor cursor) {
      while (!cursor.take("]")) {
        cursor.next();
      }
      return new Plain(cursor.span().text());
    }
  }

  sealed interface Blob {}

  @Token("[a😀]+(-a)?|\"[^\"]*\"|'.*?''|=a*(?=;)")
  record Plain(String text) implements Blob {}

  @Production("'\"'")
  record Quote() implements Blob {}

  private static final List<String> PIECES =
      List.of(
          "a", "-", "\"", "'", "''", "=", ";", " ", "\n", "😀", "/*", "*/", "//", "<<", ">", ">>",
          "400:", "[", "]");

  @Test
  void eachStatusAndElementIsThatOfTheWholeText() {
    Random random = new Random(9);
    for (int i = 0; i < 1_500; i++) {
      Parser<Blobs> parser = BlobsParser.parser().withMaxTokenLength(i % 4 == 0 ? 450 : 9_999);
      String text =
          random
              .ints(1 + random.nextInt(6), 0, PIECES.size() + 8)
              .mapToObj(
                  piece ->
                      piece < PIECES.size()
                          ? PIECES.get(piece)
                          : (piece % 4 == 0 ? "😀" : "a").repeat(140 + random.nextInt(200)))
              .collect(Collectors.joining());
      Feed<Blobs> feed = parser.newFeed();
      Feed.Status status = Feed.Status.NEEDS_MORE;
      for (int at = 0; at < text.length() && status != Feed.Status.WRONG; ) {
        int to = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 90));
        status = feed.add(text.substring(at, to));
        assertWithMessage("%s", text.substring(0, to))
            .that(status)
            .isEqualTo(parser.newFeed().add(text.substring(0, to)));
        at = to;
      }
      if (i % 4 != 0) {
        Reader chunks = Chunks.of(text, random, 30, false);
        assertWithMessage("%s", text)
            .that(Chunks.outcome(() -> parser.stream(chunks, Blob.class).toList(), false))
            .isEqualTo(Chunks.outcome(() -> parser.parse(text).values(), false));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"<<", "9999:"})
  void aCursorIsNotCalledForEachChunk(String opening) {
    String text = opening + "a".repeat(9_997) + ">>";
    CALLS.set(0);
    Feed<Blobs> feed = BlobsParser.parser().newFeed();
    Feed.Status status = Feed.Status.NEEDS_MORE;
    for (int at = 0; at < text.length(); at++) {
      status = feed.add(text.substring(at, at + 1));
    }
    assertThat(status).isEqualTo(Feed.Status.COMPLETE);
    assertThat(CALLS.getAndSet(0)).isLessThan(300);
    Reader chunks = Chunks.of(text, new Random(1), 1, false);
    assertThat(BlobsParser.parser().stream(chunks, Blob.class).count()).isEqualTo(1);
    assertThat(CALLS.get()).isLessThan(300);
  }
}
