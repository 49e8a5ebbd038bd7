package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Revision;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.serving.Language.Edit;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RevisionTest {
  @ParameterizedTest
  @EnumSource
  void anyEditsGiveWhatAFreshParseGives(Language language) {
    Random random = new Random(2);
    Revision<?> first = language.parser.open(language.text);
    Revision<?> revision = first;
    int sound = 0;
    for (int i = 0; i < 800; i++) {
      String before = revision.source().text();
      Edit edit = language.edit(before, random);
      Revision<?> edited = revision.edit(edit.start(), edit.end(), edit.replacement());
      assertIsFresh(language, edited, edit.applyTo(before));
      if (edited.errors().isEmpty()) {
        sound++;
        revision = i % 50 == 0 ? first : edited;
      } else if (random.nextBoolean()) {
        revision =
            edited.edit(
                edit.start(),
                edit.start() + edit.replacement().length(),
                before.substring(edit.start(), edit.end()));
        assertIsFresh(language, revision, before);
      }
    }
    assertThat(sound).isAtLeast(80);
    assertIsFresh(language, first, language.text);
  }

  /** The text is longer than a chunk or a window, and its lists are longer than a bundle. */
  @ParameterizedTest
  @EnumSource
  void soDoEditsOfALongText(Language language) {
    Random random = new Random(7);
    Revision<?> revision = language.parser.open(language.repeated(100));
    int sound = 0;
    for (int i = 0; i < 60; i++) {
      String before = revision.source().text();
      Edit edit = i % 4 == 0 ? moveCopies(language, before, random) : language.edit(before, random);
      Revision<?> edited = revision.edit(edit.start(), edit.end(), edit.replacement());
      assertIsFresh(language, edited, edit.applyTo(before));
      if (edited.errors().isEmpty()) {
        sound++;
        revision = edited;
      }
    }
    assertThat(sound).isAtLeast(10);
  }

  /** Deletes or doubles the text from some place up to a later one that looks the same. */
  private static Edit moveCopies(Language language, String text, Random random) {
    int start = random.nextInt(text.length() / 2);
    int from = start + random.nextInt(20 * language.text.length());
    int end = Math.max(start, text.indexOf(text.substring(start, start + 20), from));
    return new Edit(start, end, text.substring(start, end).repeat(random.nextInt(3)));
  }

  @Test
  void lexesPastAnyWindow() {
    String filler = "x".repeat(20_000);
    String text = "a: #b; /* " + filler + " */ c: #" + filler + "; /* d */ e: 12px;";
    Revision<?> revision = Language.NOTES.parser.open(text);
    for (int at : new int[] {0, 8, 9, 10_000, 20_012, 30_000, text.length() - 3}) {
      for (Edit edit : List.of(new Edit(at, at + 1, ""), new Edit(at, at, "/*"))) {
        Revision<?> edited = revision.edit(edit.start(), edit.end(), edit.replacement());
        assertIsFresh(Language.NOTES, edited, edit.applyTo(text));
      }
    }
  }

  @Test
  void keepsNoEarlierSource() {
    Revision<?> revision = Language.PLACED.parser.open(Language.PLACED.repeated(100));
    List<WeakReference<Object>> earlier = new ArrayList<>();
    for (int copy = 99; copy >= 0; copy--) {
      earlier.add(new WeakReference<>(revision.source()));
      int at = copy * Language.PLACED.text.length() + (copy % 2 == 0 ? 0 : 19);
      revision = revision.edit(at, at + 1, copy % 2 == 0 ? "z" : "$3 $");
      assertThat(revision.errors()).isEmpty();
    }
    for (int i = 0; i < 10 && earlier.stream().anyMatch(old -> !old.refersTo(null)); i++) {
      System.gc();
    }
    assertThat(earlier.stream().filter(old -> !old.refersTo(null)).count()).isEqualTo(0);
    assertThat(revision.value()).isPresent();
  }

  @Test
  void takesDeepListsOfSpans() {
    String text = "(a, ".repeat(10_000) + "b" + ")".repeat(10_000);
    Revision<Placed> moved = PlacedParser.parser().open("c " + text).edit(0, 1, "long");
    Placed.Entry entry = moved.value().orElseThrow().entries().get(1);
    while (entry instanceof Placed.Group group) {
      entry = group.entries().get(1);
    }
    assertThat(((Placed.Word) entry).span().start()).isEqualTo(40_005);
  }

  /** Records compare their spans, and spans their offsets and whole texts. */
  private static void assertIsFresh(Language language, Revision<?> revision, String text) {
    Recovery<?> fresh = language.parser.recover(text);
    assertThat(revision.source().text()).isEqualTo(text);
    assertWithMessage("%s", text).that(revision.value()).isEqualTo(fresh.value());
    assertThat(messages(revision.errors())).isEqualTo(messages(fresh.errors()));
  }

  private static List<String> messages(List<ParseException> errors) {
    return errors.stream().map(ParseException::getMessage).toList();
  }

  @Test
  void sharesTheUnchangedRecordsEvenAcrossAnError() {
    Revision<Json> before = JsonParser.parser().open("[{\"a\": 1},   2,   {\"b\": [3]}]");
    Revision<Json> broken = before.edit(14, 14, ".");
    assertThat(broken.errors()).hasSize(1);
    Revision<Json> after = broken.edit(15, 15, "5");
    assertThat(elements(after).get(0)).isSameInstanceAs(elements(before).get(0));
    assertThat(elements(after).get(1)).isEqualTo(new Json.JsonNumber(2.5));
    assertThat(elements(after).get(2)).isSameInstanceAs(elements(before).get(2));
  }

  private static List<Json> elements(Revision<Json> revision) {
    return ((Json.JsonArray) revision.value().orElseThrow()).elements();
  }

  @Test
  void renewsSpansAndSharesWhatIsBesideThem() {
    Revision<Notes> before = NotesParser.parser().open("a: #b; c: #d 12;");
    List<Notes.Part> old = before.value().orElseThrow().notes().get(1).parts();
    List<Notes.Part> moved = before.edit(0, 0, "\n").value().orElseThrow().notes().get(1).parts();
    assertThat(moved.get(0)).isSameInstanceAs(old.get(0));
    assertThat(((Notes.Size) moved.get(1)).span().toString()).isEqualTo("2:14-2:16");
    assertThat(((Notes.Size) old.get(1)).span().toString()).isEqualTo("1:14-1:16");
  }

  @Test
  void takesLongListsAndDeepTrees() {
    Revision<Notes> list = NotesParser.parser().open("a: " + "1 ".repeat(100_000) + ";");
    assertThat(list.edit(0, 1, "b").value().orElseThrow().notes().get(0).parts()).hasSize(100_000);
    Revision<Json> deep = JsonParser.parser().open("[".repeat(20_000) + "]".repeat(20_000));
    assertThat(deep.edit(20_000, 20_000, "1").errors()).isEmpty();
  }

  @Test
  void refusesAnEditOutsideTheText() {
    assertThrows(
        IndexOutOfBoundsException.class, () -> JsonParser.parser().open("1").edit(1, 2, ""));
  }
}
