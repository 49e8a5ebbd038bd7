package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Revision;
import dev.prodigram.samples.serving.Language.Edit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A text that stays wrong while it is edited reuses its last parse, and gives the same. */
class BrokenRevisionTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 2);
  private static final int SEED = Integer.getInteger("seed", 1);

  @ParameterizedTest
  @EnumSource
  void typingGivesWhatRecoveryGives(Language language) {
    type(language.parser, language.repeated(1_500 / language.text.length()), language::edit);
  }

  @Test
  void soItDoesWhereUserCodeRefusesANewPlace() {
    List<String> pieces = List.of("", "(", ")", ",", "a", "!", " ");
    type(
        CountedParser.parser(),
        "(a, (b, c), d) ".repeat(40) + "(!) (e) ".repeat(40),
        (text, random) -> {
          int start = random.nextInt(text.length());
          return new Edit(start, start + random.nextInt(2), pieces.get(random.nextInt(7)));
        });
  }

  /** Edits are often near the last one, and are sometimes undone. The limit on errors varies. */
  private static void type(Parser<?> usual, String first, BiFunction<String, Random, Edit> edits) {
    int broken = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(1_000_000L * SEED + round);
      Parser<?> parser = round % 2 == 0 ? usual : usual.withMaxErrors(1 + random.nextInt(4));
      Revision<?> revision = parser.open(first);
      Deque<Edit> undoings = new ArrayDeque<>();
      String text = first;
      for (int i = 0; i < 50; i++) {
        Edit edit;
        if (!undoings.isEmpty() && random.nextInt(5) < 2) {
          edit = undoings.pop();
        } else {
          edit = near(edits.apply(text, random), undoings, text, random);
          String old = text.substring(edit.start(), edit.end());
          undoings.push(new Edit(edit.start(), edit.start() + edit.replacement().length(), old));
        }
        revision = revision.edit(edit.start(), edit.end(), edit.replacement());
        text = edit.applyTo(text);
        Recovery<?> fresh = parser.recover(text);
        assertWithMessage("round %s, edit %s: %s", round, i, edit)
            .that(messages(revision.errors()))
            .isEqualTo(messages(fresh.errors()));
        assertWithMessage("round %s, edit %s: %s", round, i, edit)
            .that(revision.value())
            .isEqualTo(fresh.value());
        broken += fresh.errors().isEmpty() ? 0 : 1;
      }
    }
    assertThat(broken).isAtLeast(5 * ROUNDS);
  }

  private static Edit near(Edit edit, Deque<Edit> earlier, String text, Random random) {
    if (earlier.isEmpty() || random.nextBoolean()) {
      return edit;
    }
    int start = earlier.getFirst().start() + random.nextInt(160) - 80;
    start = Math.max(0, Math.min(start, text.length()));
    int end = Math.min(text.length(), start + edit.end() - edit.start());
    return new Edit(start, end, edit.replacement());
  }

  private static List<String> messages(List<ParseException> errors) {
    return errors.stream().map(ParseException::getMessage).toList();
  }

  /** The best repair replaces the name by {@code if}, for as long as that is within reach. */
  @Test
  void aRepairReachesAsFarBeforeTheEditAsInAWholeText() {
    Parser<?> parser = Language.JAVA.parser;
    int far = 0;
    for (int signs = 0; signs < 26; signs++) {
      String head =
          "class A { void f() { " + "x(); ".repeat(20) + "fi (" + "!".repeat(signs) + "a)";
      Revision<?> broken =
          parser.open(head + "; y(); } }").edit(head.length(), head.length() + 1, "{} else {}");
      for (Revision<?> revision : List.of(broken, broken.edit(6, 7, "B"))) {
        assertThat(messages(revision.errors()))
            .isEqualTo(messages(parser.recover(revision.source()).errors()));
      }
      far += broken.errors().get(0).reason().contains("replace 'fi' with 'if'") ? 1 : 0;
    }
    assertThat(far).isIn(Range.closed(18, 24));
  }

  @Test
  void buildsOnlyWhatIsNearTheErrorsAndTheEdit() {
    String row = "(a, (b, c), d) ";
    // The text is wrong from the start, and stays so.
    Revision<Counted> revision =
        CountedParser.parser().open(row.repeat(1_000) + "(a b) " + row.repeat(1_000));
    int errors = 1;
    for (int rows : new int[] {1_900, 1_500, 500, 0}) {
      int at = revision.source().text().indexOf(',', rows * row.length());
      Counted.WORDS.set(0);
      revision = revision.edit(at, at + 1, "");
      assertThat(revision.errors()).hasSize(++errors);
      assertThat(Counted.WORDS.get()).isAtMost(15 * errors);
      assertThat(revision.value().orElseThrow().rows()).hasSize(2_001);
    }
  }

  @Test
  void sharesTheRecordsOnBothSidesOfAnError() {
    String rows = "(a, b) ".repeat(100);
    Revision<Counted> before = CountedParser.parser().open(rows + rows);
    Revision<Counted> broken = before.edit(rows.length() + 1, rows.length() + 1, ",");
    assertThat(broken.errors()).hasSize(1);
    for (int row : new int[] {0, 90, 101, 199}) {
      assertThat(broken.value().orElseThrow().rows().get(row))
          .isSameInstanceAs(before.value().orElseThrow().rows().get(row));
    }
  }
}
