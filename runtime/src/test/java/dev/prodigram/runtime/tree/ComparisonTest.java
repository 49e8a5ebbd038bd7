package dev.prodigram.runtime.tree;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final Span SPAN = Source.of("text").span(0, 2);

  private record Call(String name, List<Object> args, Optional<Call> next, Span span) {}

  private final Shapes shapes = new Shapes();

  ComparisonTest() {
    shapes.add(
        Call.class,
        "name args next span?",
        call -> new Object[] {call.name(), call.args(), call.next(), call.span()},
        parts -> call(""));
  }

  @Test
  void aNullSpanIsLikeAnyOther() {
    Call built = new Call("f", List.of(), Optional.empty(), null);
    assertThat(shapes.root(call("f")).isLike(built)).isTrue();
    assertThat(shapes.root(built).firstDifference(call("f"))).isEmpty();
    assertThat(shapes.root(call("g")).isLike(built)).isFalse();
  }

  @Test
  void nullIsLikeNothingElse() {
    assertThat(difference(call("f"), call(null))).isEqualTo("name");
    assertThat(difference(call("f"), null)).isEmpty();
  }

  @Test
  void namesTheFirstOfSeveralDifferences() {
    assertThat(difference(call("f", 1, call("g", 2), 3), call("f", 1, call("h", 4), 5, 6)))
        .isEqualTo("args[1].name");
    assertThat(difference(call("f", call("g")), call("f", "g"))).isEqualTo("args[0]");
    assertThat(difference(List.of(List.of(1, 2)), List.of(List.of(1, 3)))).isEqualTo("[0][1]");
  }

  @Test
  void namesTheElementThatAListLacks() {
    assertThat(difference(call("f", 1), call("f", 1, 2, 3))).isEqualTo("args[1]");
    assertThat(difference(call("f", 1, SPAN), call("f", 1))).isEqualTo("args[1]");
  }

  @Test
  void anOptionalAddsNoStep() {
    assertThat(difference(before(call("g")), before(call("h")))).isEqualTo("next.name");
    assertThat(difference(before(call("g")), call("f"))).isEqualTo("next");
  }

  @Test
  void thePathBeginsAtTheRoot() {
    Node<?> inner = shapes.root(call("f", call("g", 1))).children().get(0);
    assertThat(inner.firstDifference(call("g", 2))).hasValue("args[0].args[0]");
  }

  @Test
  void anyDepthIsSafe() {
    Call one = call("g");
    Call other = call("h");
    for (int i = 0; i < 50_000; i++) {
      one = before(one);
      other = before(other);
    }
    assertThat(difference(one, other)).isEqualTo("next.".repeat(50_000) + "name");
  }

  private String difference(Object one, Object other) {
    return shapes.root(one).firstDifference(other).orElseThrow();
  }

  private static Call call(String name, Object... args) {
    return new Call(name, List.of(args), Optional.empty(), SPAN);
  }

  private static Call before(Call next) {
    return new Call("f", List.of(), Optional.of(next), SPAN);
  }
}
