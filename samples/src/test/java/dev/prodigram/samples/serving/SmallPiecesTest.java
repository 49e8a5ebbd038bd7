package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Parser;
import dev.prodigram.samples.csv.CsvParser;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.lua.LuaParser;
import dev.prodigram.samples.sql.SqlParser;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long texts that arrive in small pieces. The bytes allocated stand for both time and memory. */
class SmallPiecesTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Test
  void aChainThatIsCompleteAfterEachLine() {
    assertLinear(count -> feed(LuaParser.parser(), "x = a\n", "..a\n", count, ""));
  }

  @Test
  void aStringWithDoubledQuotes() {
    assertLinear(count -> feed(CsvParser.parser(), "\"", "say \"\"hi\"\"\n", count, "\"\n"));
    assertLinear(count -> feed(SqlParser.parser(), "select '", "it''s\n", count, "';"));
  }

  @Test
  void aRunOfComments() {
    assertLinear(count -> feed(SqlParser.parser(), "select ", "-- a note\n\n", count, "1;"));
  }

  @Test
  void aStringThatHasBeenShortenedCanStillBeTooLong() {
    String piece = "it''s\n";
    for (int count = 195; count < 205; count++) {
      Feed<?> feed = SqlParser.parser().withMaxTokenLength(2 + 200 * piece.length()).newFeed();
      feed.add("select '");
      Collections.nCopies(count, piece).forEach(feed::add);
      assertThat(feed.add("';")).isEqualTo(count <= 200 ? Feed.Status.COMPLETE : Feed.Status.WRONG);
    }
  }

  @Test
  void aLongElementOfAStream() {
    assertLinear(
        count -> {
          String text = "[[" + "{\"a\": [1, 2.5, \"b\"]},\n".repeat(2 * count) + "1], 2]";
          Reader pieces = Chunks.of(text, new Random(1), 60, false);
          assertThat(JsonParser.parser().stream(pieces, Json.class).count()).isEqualTo(2);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "99999999999", "<<c", "#", "let"})
  void aLongElementKeepsItsValuesAndTheirPlaces(String last) {
    String text =
        "a; {"
            + "f(12, <<b>>, `😀`);\n".repeat(600)
            + last
            + ";\n}b;".substring(last.isEmpty() ? 1 : 0);
    for (boolean isReady : List.of(false, true)) {
      Reader pieces = Chunks.of(text, new Random(1), 20, isReady);
      assertThat(
              Chunks.outcome(
                  () -> StepsParser.parser().stream(pieces, Steps.Statement.class).toList(),
                  isReady))
          .isEqualTo(Chunks.outcome(() -> StepsParser.parse(text).statements(), isReady));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 300})
  void aLineBreakInTwoReadsIsNamedAsInOne(int length) {
    String text = "[\"" + "a".repeat(length) + "\r\n\"]";
    Reader pieces = Chunks.of(text, new Random(1), 1, false);
    assertThat(Chunks.outcome(() -> JsonParser.parser().stream(pieces, Json.class).toList(), false))
        .isEqualTo(Chunks.outcome(() -> List.of(JsonParser.parse(text)), false));
  }

  private static void feed(Parser<?> parser, String first, String line, int count, String last) {
    Feed<?> feed = parser.newFeed();
    feed.add(first);
    Collections.nCopies(count, line).forEach(feed::add);
    assertThat(feed.add(last)).isEqualTo(Feed.Status.COMPLETE);
  }

  private static void assertLinear(IntConsumer work) {
    work.accept(100);
    long less = allocated(work, 1_000);
    assertThat(allocated(work, 10_000)).isLessThan(15 * less);
  }

  private static long allocated(IntConsumer work, int count) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.accept(count);
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }
}
