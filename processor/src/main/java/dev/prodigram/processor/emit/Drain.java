package dev.prodigram.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Action.Feed;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the methods by which a stream takes the elements of the start symbol's lists. */
final class Drain {
  /** Keeps the method within the JVM's limit. */
  private static final int MAX_FEEDS = 500;

  private Drain() {}

  /**
   * Whether the start symbol has lists, and is sure to be the whole text once it has ended at the
   * bottom of the stack. Only then is its own value never needed.
   */
  static boolean suits(Blueprint blueprint) {
    List<State> states = blueprint.automaton().states();
    Integer after = states.get(0).gotos().get(blueprint.grammar().start());
    int feeds = rules(blueprint).stream().mapToInt(rule -> feeds(blueprint, rule).size()).sum();
    return after != null && states.get(after).kernel().isEmpty() && feeds > 0 && feeds <= MAX_FEEDS;
  }

  static MethodSpec elementTypes(Blueprint blueprint, TypeNames names) {
    Set<CodeBlock> classes = new LinkedHashSet<>();
    for (Rule rule : rules(blueprint)) {
      List<Component> components = ((Action.Build) blueprint.action(rule)).components();
      for (Feed feed : feeds(blueprint, rule)) {
        TypeName element = names.of(components.get(feed.component()).element());
        classes.add(CodeBlock.of("$T.class", erased(element.box())));
      }
    }
    return MethodSpec.methodBuilder("elementTypes")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(
            ArrayTypeName.of(
                ParameterizedTypeName.get(
                    ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class))))
        .addStatement("return new $T<?>[] {$L}", Class.class, CodeBlock.join(classes, ", "))
        .build();
  }

  private static TypeName erased(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erased(array.componentType()));
    } else if (type instanceof WildcardTypeName wildcard) {
      return erased(wildcard.upperBounds().get(0));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  static MethodSpec method(Blueprint blueprint, Calls calls) {
    CodeBlock.Builder body = CodeBlock.builder().beginControlFlow("switch (rule)");
    for (Rule rule : rules(blueprint)) {
      Action.Build build = (Action.Build) blueprint.action(rule);
      Map<Integer, List<Feed>> byPosition = new LinkedHashMap<>();
      int position = 0;
      for (Feed feed : feeds(blueprint, rule)) {
        // A constant that was inlined has no symbol of its own, and goes with the one before it.
        position = feed.position() == Action.NOWHERE ? position : feed.position();
        byPosition.computeIfAbsent(position, key -> new ArrayList<>()).add(feed);
      }
      body.beginControlFlow("case $L ->", rule.index());
      byPosition.forEach(
          (at, feeds) -> {
            body.beginControlFlow("if (from <= $1L && $1L < to)", at);
            give(at, feeds, feed -> calls.element(rule, build, feed), body);
            body.endControlFlow();
          });
      body.endControlFlow();
    }
    return MethodSpec.methodBuilder("drain")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .addParameter(int.class, "rule")
        .addParameter(int.class, "base")
        .addParameter(int.class, "from")
        .addParameter(int.class, "to")
        .addParameter(ParameterizedTypeName.get(Consumer.class, Object.class), "sink")
        .addCode(body.add("default -> {}\n").endControlFlow().build())
        .build();
  }

  private static void give(
      int position, List<Feed> feeds, Function<Feed, CodeBlock> values, CodeBlock.Builder body) {
    List<Feed> tagged = feeds.stream().filter(feed -> feed.tag() != Action.UNTAGGED).toList();
    if (!tagged.isEmpty()) {
      body.beginControlFlow(
          "for (int item = firstItem($1L); item < endItem($1L); item++)",
          Operand.atPosition(position).bits());
      tagged.forEach(
          feed ->
              body.addStatement(
                  "if (itemTag(item) == $L) sink.accept($L)", feed.tag(), values.apply(feed)));
      body.endControlFlow();
    }
    feeds.stream()
        .filter(feed -> feed.tag() == Action.UNTAGGED)
        .forEach(feed -> body.addStatement("sink.accept($L)", values.apply(feed)));
  }

  private static List<Rule> rules(Blueprint blueprint) {
    return blueprint.grammar().rules().stream()
        .filter(rule -> rule.left().equals(blueprint.grammar().start()))
        .filter(rule -> !feeds(blueprint, rule).isEmpty())
        .toList();
  }

  private static List<Feed> feeds(Blueprint blueprint, Rule rule) {
    return blueprint.action(rule) instanceof Action.Build build
        ? build.feeds().stream()
            .filter(
                feed -> build.components().get(feed.component()).shape() == Component.Shape.LIST)
            .toList()
        : List.of();
  }
}
