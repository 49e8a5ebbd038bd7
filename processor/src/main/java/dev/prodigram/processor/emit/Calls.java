package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Action.Feed;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Writes the body of a method that collects a production's components and calls the user's code.
 */
final class Calls {
  static final String INSTANCE = "grammar";

  private static final Operand ITEM =
      new Operand(
          CodeBlock.of("itemToken(item)"), CodeBlock.of("itemValue(item)"), CodeBlock.of("0"));

  private final Blueprint blueprint;
  final TypeNames names;
  private final StaticMembers statics;
  private final Values values;
  final Recipes recipes;

  /** For each helper whose items are all plain values, the tags that they can have. */
  private final Map<Symbol, Set<Integer>> flatTags = new HashMap<>();

  Calls(Blueprint blueprint, TypeNames names, StaticMembers statics) {
    this.blueprint = blueprint;
    this.names = names;
    this.statics = statics;
    this.values = new Values(names, statics);
    this.recipes = new Recipes(names);
    Set<Symbol> nesting = new HashSet<>();
    for (Rule rule : blueprint.grammar().rules()) {
      if (blueprint.action(rule) instanceof Action.Gather gather) {
        for (Action.Entry entry : gather.entries()) {
          flatTags.computeIfAbsent(rule.left(), helper -> new HashSet<>()).add(entry.tag());
          if (Blueprint.nests(rule, entry)) {
            nesting.add(rule.left());
          }
        }
      }
    }
    flatTags.keySet().removeAll(nesting);
  }

  /**
   * The statements that build a rule's value from its operands and its {@code range}, and return
   * it.
   */
  CodeBlock forRule(Rule rule, Action.Build build, IntFunction<Operand> operands) {
    List<Component> components = build.components();
    if (build.target() instanceof Target.PassThrough
        && !(build.result() instanceof JavaType.Primitive)) {
      // The parser may have no access to the type, and has no need of it.
      components =
          List.of(new Component("value", JavaType.Named.OBJECT, Shape.ONE, JavaType.Named.OBJECT));
    }
    CodeBlock.Builder body = CodeBlock.builder();
    Filling filling = new Filling(this, rule, components, operands, body);
    List<CodeBlock> arguments = new ArrayList<>();
    List<Feed> collected = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      int index = i;
      Component component = components.get(i);
      List<Feed> feeds = build.feeds().stream().filter(feed -> feed.component() == index).toList();
      Optional<CodeBlock> direct = direct(rule, component, feeds, operands);
      if (direct.isEmpty()) {

        collected.addAll(feeds);
      }
      arguments.add(direct.orElseGet(() -> filling.declare(component, feeds)));
    }
    filling.collect(build.feeds().stream().filter(collected::contains).toList());
    CodeBlock call =
        build.target() instanceof Target.Constructor constructor
                && components.stream().anyMatch(component -> component.shape() == Shape.SPAN)
            ? recipes.call(constructor.type(), components, arguments)
            : call(build, arguments);
    return body.addStatement(
            "return $L",
            blueprint.primitive(rule.left()).map(kind -> Values.toBits(kind, call)).orElse(call))
        .build();
  }

  /** The call of a method that takes {@code token} and {@code cursor}. */
  CodeBlock forCursor(Action.Build build) {

    List<CodeBlock> arguments = new ArrayList<>();
    for (Component component : build.components()) {
      arguments.add(
          switch (component.shape()) {
            case SPAN -> CodeBlock.of("span(token)");
            case CURSOR -> CodeBlock.of("cursor");
            default ->
                values.of(
                    build.feeds().get(0).value(),
                    Operand.inVariable("token"),
                    Optional.empty(),
                    component.type());
          });
    }
    return call(build, arguments);
  }

  /** The component's value as one expression, if it needs no loop or sequence of steps. */
  private Optional<CodeBlock> direct(
      Rule rule, Component component, List<Feed> feeds, IntFunction<Operand> operands) {
    if (component.shape() == Shape.SPAN) {
      return Optional.of(CodeBlock.of("span(range)"));
    }
    if (feeds.isEmpty()) {
      return Optional.of(absent(component));
    }
    Feed first = feeds.get(0);
    if (component.shape() != Shape.LIST) {
      return first.tag() == Action.UNTAGGED
          ? Optional.of(present(rule, component, first, operands))
          : Optional.empty();
    }
    boolean wholeRun =
        feeds.stream()
                .allMatch(
                    feed ->
                        feed.position() == first.position()
                            && feed.tag() != Action.UNTAGGED
                            && feed.value() instanceof Action.Node)
            && feeds.stream()
                .map(Feed::tag)
                .collect(Collectors.toSet())
                .equals(flatTags.get(rule.right().get(first.position())));
    return wholeRun
        ? Optional.of(
            CodeBlock.of(
                "this.<$T>list($L)",
                names.of(component.element()),
                operands.apply(first.position()).bits()))
        : Optional.empty();
  }

  /**
   * The value of a component that nothing feeds. {@code List.of()} would throw where any other
   * parsed list answers {@code contains(null)}.
   */
  CodeBlock absent(Component component) {
    TypeName element = names.of(component.element());
    if (component.shape() == Shape.ONE && component.type().is("java.util.List")) {
      return CodeBlock.of("($T) ($T) $T.emptyList()", element, List.class, Collections.class);
    }
    if (component.shape() == Shape.ONE && component.type().is("java.util.Optional")) {
      return CodeBlock.of("($T) ($T) $T.empty()", element, Optional.class, Optional.class);
    }
    if (component.shape() == Shape.ONE && element.equals(TypeName.BOOLEAN.box())) {
      return CodeBlock.of("($T) false", element);
    }
    return switch (component.shape()) {
      case LIST -> CodeBlock.of("$T.<$T>emptyList()", Collections.class, element);
      case OPTIONAL -> CodeBlock.of("$T.<$T>empty()", Optional.class, element);
      case FLAG ->
          element.isPrimitive() ? CodeBlock.of("false") : CodeBlock.of("($T) false", element);
      default ->
          element.isPrimitive()
              ? CodeBlock.of(element.equals(TypeName.BOOLEAN) ? "false" : "0")
              : CodeBlock.of("($T) null", element);
    };
  }

  /** The value that one feed gives. */
  CodeBlock present(Rule rule, Component component, Feed feed, IntFunction<Operand> operands) {
    boolean isSymbol = feed.tag() == Action.UNTAGGED && feed.position() != Action.NOWHERE;
    CodeBlock value =
        values.of(
            feed.value(),
            isSymbol ? operands.apply(feed.position()) : ITEM,
            isSymbol ? blueprint.primitive(rule.right().get(feed.position())) : Optional.empty(),
            component.element());
    return component.shape() == Shape.OPTIONAL
        ? CodeBlock.of("$T.ofNullable($L)", Optional.class, value)
        : value;
  }

  /**
   * The value that a feed gives a list: that of its operand, or of the {@code item} if it has a
   * tag.
   */
  CodeBlock element(Rule rule, Action.Build build, Feed feed) {
    return present(rule, build.components().get(feed.component()), feed, Operand::atPosition);
  }

  /** The suffix keeps a component from hiding a parameter or a field. */
  static String variable(Component component) {
    return component.name() + "_";
  }

  private CodeBlock call(Action.Build build, List<CodeBlock> arguments) {
    Target target = build.target();
    CodeBlock list = CodeBlock.join(arguments, ",$W");
    if (target instanceof Target.Constructor constructor) {
      return CodeBlock.of("new $T($L)", names.of(constructor.type()), list);
    }
    if (target instanceof Target.Constant constant) {
      return statics.constant(constant);
    }
    if (target instanceof Target.Method method) {
      return method.isStatic()
          ? CodeBlock.of("$L($L)", statics.method(method, build), list)
          : CodeBlock.of("$L.$N($L)", INSTANCE, method.name(), list);
    }
    return list;
  }
}
