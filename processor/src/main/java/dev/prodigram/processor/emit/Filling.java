package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Action.Feed;
import dev.prodigram.processor.grammar.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Writes the statements for the components of one rule whose values take a loop or several steps.
 */
final class Filling {
  private final Calls calls;
  private final TypeNames names;
  private final Rule rule;
  private final List<Component> components;
  private final IntFunction<Operand> operands;
  private final CodeBlock.Builder body;

  Filling(
      Calls calls,
      Rule rule,
      List<Component> components,
      IntFunction<Operand> operands,
      CodeBlock.Builder body) {
    this.calls = calls;
    this.names = calls.names;
    this.rule = rule;
    this.components = components;
    this.operands = operands;
    this.body = body;
  }

  /** The most values that the feeds can give. */
  private CodeBlock capacity(List<Feed> feeds) {
    Stream<CodeBlock> runs =
        feeds.stream()
            .filter(feed -> feed.tag() != Action.UNTAGGED)
            .map(Feed::position)
            .distinct()
            .map(position -> CodeBlock.of("to($1L) - from($1L)", operands.apply(position).bits()));
    long singles = feeds.stream().filter(feed -> feed.tag() == Action.UNTAGGED).count();
    return Stream.concat(Stream.of(CodeBlock.of("$L", singles)), runs)
        .collect(CodeBlock.joining(" + "));
  }

  /** Declares the variable of a component with these feeds, and returns its final value. */
  CodeBlock declare(Component component, List<Feed> feeds) {
    if (component.shape() == Shape.LIST) {
      body.addStatement(
          "$T<$T> $N = new $T<>($L)",
          List.class,
          names.of(component.element()),
          Calls.variable(component),
          ArrayList.class,
          capacity(feeds));
    } else {
      body.addStatement(
          "$T $N = $L",
          names.of(component.type()),
          Calls.variable(component),
          calls.absent(component));
    }
    return CodeBlock.of(
        component.shape() == Shape.LIST ? "fixed($N)" : "$N", Calls.variable(component));
  }

  /** Gives the variables the values of the feeds, which are in source order. */
  void collect(List<Feed> feeds) {
    Set<Integer> looped = new HashSet<>();
    for (Feed feed : feeds) {
      if (feed.tag() == Action.UNTAGGED) {
        body.add(give(feed));
      } else if (looped.add(feed.position())) {
        body.beginControlFlow(
                "for (int item = firstItem($1L); item < endItem($1L); item++)",
                operands.apply(feed.position()).bits())
            .beginControlFlow("switch (itemTag(item))");
        for (Feed tagged : feeds) {
          if (tagged.position() == feed.position()) {
            body.add("case $L -> ", tagged.tag()).add(give(tagged));
          }
        }
        body.add("default -> {}\n").endControlFlow().endControlFlow();
      }
    }
  }

  private CodeBlock give(Feed feed) {
    Component component = components.get(feed.component());
    return CodeBlock.of(
        component.shape() == Shape.LIST ? "$N.add($L);\n" : "$N = $L;\n",
        Calls.variable(component),
        calls.present(rule, component, feed, operands));
  }
}
