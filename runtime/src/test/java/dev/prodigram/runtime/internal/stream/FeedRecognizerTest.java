package dev.prodigram.runtime.internal.stream;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.runtime.Feed.Status.COMPLETE;
import static dev.prodigram.runtime.Feed.Status.NEEDS_MORE;
import static dev.prodigram.runtime.Feed.Status.WRONG;

import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.TestMachine;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FeedRecognizerTest {
  private static final Parser<String> SIZES = TestMachine.of("S:! 1 px ;", "S:! 1 px", "S: 1 px !");

  @Test
  void aGapIsWrongOnceEveryProductionThatIsLeftForbidsIt() {
    assertThat(statuses(SIZES, "1px", ";")).containsExactly(COMPLETE, COMPLETE);
    assertThat(statuses(SIZES, "1 px", "!")).containsExactly(NEEDS_MORE, COMPLETE).inOrder();
    assertThat(statuses(SIZES, "1 px", ";")).containsExactly(NEEDS_MORE, WRONG).inOrder();
  }

  @Test
  void aGapDeepInAChainIsNotForgotten() {
    Parser<String> parser = TestMachine.of("S: a S", "S: b", "S:! c S", "S: c S ;");
    Feed<String> feed = parser.newFeed();
    feed.add("c " + "a".repeat(100));
    for (int i = 0; i < 3; i++) {
      assertThat(feed.add(i == 0 ? "b" : " ")).isEqualTo(NEEDS_MORE);
    }
    assertThat(feed.add(";")).isEqualTo(COMPLETE);
  }

  @Test
  void aTokenMayFallApartAgain() {
    Parser<String> parser = TestMachine.of("S: /a+b/", "S: L c", "L: a", "L: L a");
    assertThat(statuses(parser, "a".repeat(300), "aa", "c", "c"))
        .containsExactly(NEEDS_MORE, NEEDS_MORE, COMPLETE, WRONG)
        .inOrder();
  }

  @Test
  void oneReadingMayEndWhileAnotherIsInsideALongToken() {
    Parser<String> parser =
        TestMachine.of("S: A b /c[cd]*/ x", "S: B b L d", "A: a", "B: a", "L: c", "L: L c");
    assertThat(statuses(parser, "ab" + "c".repeat(300), "c", "d", "c", "x"))
        .containsExactly(NEEDS_MORE, NEEDS_MORE, COMPLETE, NEEDS_MORE, COMPLETE)
        .inOrder();
  }

  private static List<Feed.Status> statuses(Parser<String> parser, String... chunks) {
    return Stream.of(chunks).map(parser.newFeed()::add).toList();
  }
}
