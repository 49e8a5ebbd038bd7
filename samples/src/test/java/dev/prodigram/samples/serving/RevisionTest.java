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
