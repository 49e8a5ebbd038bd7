package dev.prodigram.processor.trees;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.prodigram.processor.trees.Languages.EXPRESSIONS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class WalkerTest {
  private static final Class<Object> NUM = EXPRESSIONS.type("Num");

  @Test
  void entersAndLeavesInOrderAndSkips() {
    List<String> events = new ArrayList<>();
    root("f(1, not a; 2)")
        .walk(
            node -> events.add("+" + node) && !EXPRESSIONS.type("Not").isInstance(node.value()),
            node -> events.add("-" + node.path()));
    assertThat(events)
        .containsExactly(
            "+Call at the root",
            "+Num at args[0]",
            "-args[0]",
            "+Not at args[1]",
            "-args[1]",
            "+Num at last",
            "-last",
            "-")
        .inOrder();
  }

  @Test
  void findsByTypeUnderAnyNode() {
    List<Node<Object>> calls = root("f(1 + g(2), h()) * 3").find(EXPRESSIONS.type("Call"));
    assertThat(calls.stream().map(Node::path).toList())
        .containsExactly("left", "left.args[0].right", "left.args[1]")
        .inOrder();
    assertThat(calls.get(1).find(NUM).toString()).isEqualTo("[Num at left.args[0].right.args[0]]");
    assertThat(calls.get(1).parent().orElseThrow().path()).isEqualTo("left.args[0]");
  }

  @Test
  void opensListsThatAreNotComponents() {
    Node<?> root = EXPRESSIONS.root(List.of(List.of(parse("1")), "text", parse("not 2")));
    assertThat(root.find(NUM).stream().map(Node::path).toList())
        .containsExactly("[0][0]", "[2].operand")
        .inOrder();
    assertThat(root.rewrite(NUM, number -> parse("0")))
        .isEqualTo(List.of(List.of(parse("0")), "text", parse("not 0")));
  }

  @Test
  void sharesWhatItDoesNotChange() {
    Node<?> root = root("f(a + b, 1)");
    assertThat(root.rewrite(Object.class, value -> value)).isSameInstanceAs(root.value());
    Object changed = root.rewrite(NUM, number -> parse("2 + 3"));
    assertThat(EXPRESSIONS.print(changed)).isEqualTo("f(a + b, 2 + 3)");
    assertThat(EXPRESSIONS.root(changed).children().get(0).value())
        .isSameInstanceAs(root.children().get(0).value());
  }

  @Test
  void removesAndInserts() {
    assertThat(EXPRESSIONS.print(root("f(1, a, g(2), 3; 4)").splice(NUM, node -> List.of())))
        .isEqualTo("f(a, g())");
    assertThat(
            EXPRESSIONS.print(
                root("f(1, a, 2)").splice(NUM, node -> List.of(parse("b"), node.value()))))
        .isEqualTo("f(b, 1, a, b, 2)");
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> root("a + 1").splice(NUM, node -> List.of())))
        .hasMessageThat()
        .isEqualTo(
            "cannot remove Num at right: its component is not a List, an Optional or @Nullable");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> root("a + 1").splice(NUM, node -> List.of(node.value(), node.value()))))
        .hasMessageThat()
        .isEqualTo("cannot put 2 values in place of Num at right: its component is not a List");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> root("f(1)").rewrite(NUM, number -> "one")))
        .hasMessageThat()
        .isEqualTo("cannot put String in place of Num at args[0]: it must be E");
    assertThrows(IllegalArgumentException.class, () -> root("1").splice(NUM, node -> List.of()));
  }

  @Test
  void repeatsToAFixedPointOrGivesUp() {
    UnaryOperator<Object> unfold =
        number ->
            switch (EXPRESSIONS.print(number)) {
              case "2" -> parse("1 * 1");
              case "1" -> parse("not 0");
              default -> parse("0");
            };
    assertThat(EXPRESSIONS.print(root("f(2)").rewriteFully(NUM, unfold)))
        .isEqualTo("f(not 0 * not 0)");
    assertThrows(
        IllegalStateException.class,
        () ->
            root("f(1)").rewriteFully(NUM, number -> parse(number.equals(parse("1")) ? "2" : "1")));
  }

  @Test
  void comparesWithoutSpans() {
    assertThat(root("f(a; b)").isLike(parse("  f( (a) ;b)"))).isTrue();
    for (String other : List.of("f(a; c)", "f(a)", "f(a, a; b)", "g(a; b)", "f(1; b)")) {
      assertWithMessage(other).that(root("f(a; b)").isLike(parse(other))).isFalse();
    }
  }

  @Test
  void handlesAChainOfAHundredThousand() {
    Node<?> chain = root("1" + " + a".repeat(100_000));
    Object expected = parse("2" + " + a".repeat(100_000));
    Node<Object> deepest = chain.find(NUM).get(0);
    assertThat(deepest.path()).hasLength(499_999);
    assertThat(deepest.replace(parse("2")).isLike(expected)).isTrue();
    assertThat(EXPRESSIONS.root(chain.rewriteFully(NUM, number -> parse("2"))).isLike(expected))
        .isTrue();
  }

  private static Object parse(String text) {
    return EXPRESSIONS.parse(text);
  }

  private static Node<?> root(String text) {
    return EXPRESSIONS.root(parse(text));
  }
}
