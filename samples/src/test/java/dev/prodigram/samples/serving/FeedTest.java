package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.prodigram.runtime.Feed.Status.COMPLETE;
import static dev.prodigram.runtime.Feed.Status.NEEDS_MORE;
import static dev.prodigram.runtime.Feed.Status.WRONG;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.json.JsonParser;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeedTest {
  @ParameterizedTest
  @EnumSource
  void anyChunkingGivesWhatTheWholeTextGives(Language language) {
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      String text = language.spoil(random);
      Feed<?> feed = language.parser.newFeed();
      Feed.Status status = feed.add("");
      boolean wasWrong = false;
      for (int at = 0; at < text.length(); ) {
        int end = Math.min(text.length(), at + 1 + random.nextInt(i % 2 == 0 ? 1 : 9));
        status = feed.add(text.substring(at, end));
        wasWrong |= status == WRONG;
        at = end;
      }
      assertWithMessage("%s", text).that(status).isEqualTo(language.parser.newFeed().add(text));
      assertThat(Language.outcome(feed::finish))
          .isEqualTo(Language.outcome(() -> language.parser.parse(text)));
      if (Language.outcome(() -> language.parser.tokenize(text)) instanceof List) {
        assertWithMessage("%s", text).that(status).isEqualTo(COMPLETE);
        assertWithMessage("%s", text).that(wasWrong).isFalse();
      } else {
        assertWithMessage("%s", text).that(status).isNotEqualTo(COMPLETE);
      }
    }
  }

  @Test
  void saysWhatTheTextIsSoFar() {
    assertThat(statuses(JsonParser.parser(), "", "1", ".", "5", " ", "2", ""))
        .containsExactly(NEEDS_MORE, COMPLETE, NEEDS_MORE, COMPLETE, COMPLETE, WRONG, WRONG)
        .inOrder();
    assertThat(statuses(JsonParser.parser(), "[tr", "ue,\"\uD83D", "\uDE00\"", "]", "t"))
        .containsExactly(NEEDS_MORE, NEEDS_MORE, NEEDS_MORE, COMPLETE, WRONG)
        .inOrder();
    assertThat(statuses(NotesParser.parser(), "a:; /", "* ;", "*/", "$"))
        .containsExactly(NEEDS_MORE, NEEDS_MORE, COMPLETE, WRONG)
        .inOrder();
  }

  private static List<Feed.Status> statuses(Parser<?> parser, String... chunks) {
    Feed<?> feed = parser.newFeed();
    List<Feed.Status> statuses = new ArrayList<>();
    for (String chunk : chunks) {
      statuses.add(feed.add(chunk));
    }
    return statuses;
  }

  @Test
  void anUnfinishedTokenCanBeTooLongAlready() {
    Parser<Steps> parser = StepsParser.parser().withMaxTokenLength(9);
    assertThat(statuses(parser, "f(<<abc", "defghijk"))
        .containsExactly(NEEDS_MORE, WRONG)
        .inOrder();
    assertThat(statuses(JsonParser.parser().withMaxTokenLength(9), "[\"abc", "defghijk"))
        .containsExactly(NEEDS_MORE, WRONG)
        .inOrder();
    assertThat(statuses(NotesParser.parser().withMaxTokenLength(9), "/* abc", "defghijk", "*/"))
        .containsExactly(NEEDS_MORE, NEEDS_MORE, COMPLETE)
        .inOrder();
  }

  @Test
  void noticesAnInterruptAndCanGoOn() {
    Feed<?> feed = JsonParser.parser().newFeed();
    Thread.currentThread().interrupt();
    try {
      assertThrows(LimitException.class, () -> feed.add("[" + "1,".repeat(1_000)));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(feed.add("1]")).isEqualTo(COMPLETE);
  }

  @Test
  void aCursorThatCanKeepStateInAFieldIsRefused() {
    Parser<?> fences = FencesParser.parser(new Fences());
    List<Executable> uses =
        List.of(
            fences::newFeed,
            () -> fences.open(""),
            () -> fences.stream(new StringReader(""), Object.class));
    for (Executable use : uses) {
      assertThat(assertThrows(UnsupportedOperationException.class, use))
          .hasMessageThat()
          .endsWith("Make each such method of this grammar static.");
    }
  }

  @Test
  void finishThrowsWhatIsWrong() {
    Feed<?> feed = JsonParser.parser().withMaxInputLength(5).newFeed();
    feed.add("[1,");
    assertThrows(SyntaxException.class, feed::finish);
    assertThat(feed.add("2,3]")).isEqualTo(WRONG);
    assertThrows(LimitException.class, feed::finish);
  }

  @Test
  void theLimitOnDigitsWaitsUntilValuesAreBuilt() {
    Feed<Settings> feed = SettingsParser.parser().withMaxDigits(3).newFeed();
    assertThat(feed.add("a = 12345\n")).isEqualTo(Feed.Status.COMPLETE);
    assertThrows(LimitException.class, feed::finish);
  }
}
