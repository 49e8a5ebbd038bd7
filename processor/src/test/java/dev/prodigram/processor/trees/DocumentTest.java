package dev.prodigram.processor.trees;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.prodigram.processor.trees.Languages.EXPRESSIONS;
import static dev.prodigram.processor.trees.Languages.SCRIPTS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Trees;
import dev.prodigram.runtime.Document;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Sentences;
import dev.prodigram.runtime.tree.Node;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DocumentTest {
  @Test
  void keepsCommentsAndLayoutAndAddsJustTheParenthesesNeeded() {
    Document<?> document = EXPRESSIONS.edit("f( 1,   # first\n  2*( 3 ) )+4 # last");
    for (Node<Object> number : document.root().find(EXPRESSIONS.type("Num"))) {
      document = document.replace(number, EXPRESSIONS.parse("a+b"));
    }
    assertThat(document.text())
        .isEqualTo("f( a + b,   # first\n  (a + b)*( a + b ) )+(a + b) # last");
  }

  @Test
  void keepsTheNewTextApartFromItsNeighbours() {
    assertThat(replaced("not'x'", "operand", "a")).isEqualTo("not a");
  }

  @Test
  void findsTheRightOneOfASharedValue() {
    assertThat(replaced("f(yes,no , yes,yes)", "args[2]", "no")).isEqualTo("f(yes,no , no,yes)");
  }

  @Test
  void replacesAValueThatACursorHasRead() {
    Trees tags =
        new Trees(
            Compiler.JAVAC.compile(
                """
                @Grammar @Printable @Production("tags*") record G(List<Tag> tags) {
                  record Tag(String text) {}
                  @Token("<") static Tag tag(Cursor cursor) { return new Tag(cursor.readUntil(">")); }
                  @Inverse("tag") static String text(Tag tag) { return "<" + tag.text() + ">"; }
                }"""),
            "G");
    Document<?> document = tags.edit("<a>  <b>");
    Node<Object> second = document.root().find(tags.type("Tag")).get(1);
    assertThat(document.replace(second, tags.make("Tag", "c d")).text()).isEqualTo("<a>  <c d>");
  }

  @Test
  void refusesANodeWithNoTextOfItsOwn() {
    Document<?> document = EXPRESSIONS.edit("a + b");
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> document.span(at(document, "op"))))
        .hasMessageThat()
        .startsWith("Op at op has no text of its own");
    assertThrows(
        IllegalArgumentException.class,
        () -> document.span(at(EXPRESSIONS.edit("not a"), "operand")));
  }

  @Test
  void refusesANodeThatAnEarlierEditHasReplaced() {
    Document<?> document = EXPRESSIONS.edit("f(g(1))");
    Document<?> edited = document.replaceText(document.root(), "h(7, 8)");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> edited.replaceText(at(document, "args[0]"), "9")))
        .hasMessageThat()
        .contains("an earlier edit");
  }

  @Test
  void putsTextInAsItIs() {
    Document<?> document = EXPRESSIONS.edit("(1) * 2");
    assertThat(document.replaceText(at(document, "right"), "a+ b").text()).isEqualTo("(1) * a+ b");
    assertThrows(ParseException.class, () -> document.replaceText(at(document, "left"), "+"));
  }

  @Test
  void indentsANewBlockLikeTheOldLine() {
    Document<?> document = SCRIPTS.edit("loop:\r\n\ta # why\r\n\r\n# next\r\nb\r\n");
    Object loop = SCRIPTS.make("Loop", List.of(SCRIPTS.make("Run", "c")));
    assertThat(document.span(at(document, "body[0]")).text()).isEqualTo("loop:\r\n\ta");
    assertThat(document.replace(at(document, "body[0].body[0]"), loop).text())
        .isEqualTo("loop:\r\n\tloop:\r\n\t    c # why\r\n\r\n# next\r\nb\r\n");
  }

  @Test
  void anyExpressionCanReplaceAnyOther() {
    Sentences sentences = new Sentences(EXPRESSIONS.compiled().parser("E"), 1);
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Document<?> document = EXPRESSIONS.edit(sentences.next(20));
      List<? extends Node<?>> nodes = document.root().find(EXPRESSIONS.compiled().load("E"));
      Node<?> node = nodes.get(random.nextInt(nodes.size()));
      Object replacement = EXPRESSIONS.parse(sentences.next(6));
      String edited = document.replace(node, replacement).text();
      assertWithMessage("%s in %s", node, document.text())
          .that(node.replace(replacement).isLike(EXPRESSIONS.parse(edited)))
          .isTrue();
      assertThat(edited).startsWith(document.text().substring(0, document.span(node).start()));
      assertThat(edited).endsWith(document.text().substring(document.span(node).end()));
    }
  }

  @Test
  void aReplacementThatIsTooDeepNamesTheLimit() {
    Object deep = EXPRESSIONS.parse("a");
    for (int i = 0; i < 50_000; i++) {
      deep = EXPRESSIONS.make("Not", deep);
    }
    Object replacement = deep;
    Document<?> document = EXPRESSIONS.edit("f(1)");
    Node<?> node = at(document, "args[0]");
    assertThat(assertThrows(LimitException.class, () -> document.replace(node, replacement)))
        .hasMessageThat()
        .contains("withMaxDepth");
  }

  @Test
  void aReplacementEndsAtAnInterrupt() {
    Document<?> document = EXPRESSIONS.edit("f(1" + ", 1".repeat(500) + ")");
    Node<?> node = at(document, "args[0]");
    Object two = EXPRESSIONS.parse("2");
    Thread.currentThread().interrupt();
    try {
      assertThrows(LimitException.class, () -> document.replace(node, two));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void findsTheSpansOfAllNodesInLinearWork() throws ReflectiveOperationException {
    Trees counted =
        new Trees(
            Compiler.JAVAC.compile(
                """
                @Grammar @Printable @Walkable @Production("'(' G ')'") sealed interface G {
                  int[] READS = {0};
                  enum Bit implements G { ON, OFF }
                  @Production("'[' items* ']'") record Row(List<G> items) implements G {
                    public List<G> items() { READS[0] += items.size(); return items; }
                  }
                }"""),
            "G");
    int count = 2_000;
    Document<?> document =
        counted.edit("[on off ".repeat(count) + "on ".repeat(count) + "]".repeat(count));
    List<Node<Object>> bits = document.root().find(counted.type("Bit"));
    Field field = counted.compiled().load("G").getField("READS");
    field.setAccessible(true);
    int[] reads = (int[]) field.get(null);
    reads[0] = 0;
    for (int i = 0; i < bits.size(); i++) {
      assertThat(document.span(bits.get(i)).start())
          .isEqualTo(i < 2 * count ? 1 + 8 * (i / 2) + 3 * (i % 2) : 2 * count + 3 * i);
    }
    assertThat(reads[0]).isAtMost(2 * 4 * count);
  }

  private static String replaced(String text, String path, String replacement) {
    Document<?> document = EXPRESSIONS.edit(text);
    return document.replace(at(document, path), EXPRESSIONS.parse(replacement)).text();
  }

  private static Node<?> at(Document<?> document, String path) {
    return document.root().find(Object.class).stream()
        .filter(node -> node.path().equals(path))
        .findFirst()
        .orElseThrow();
  }
}
