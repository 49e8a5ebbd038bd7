package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the methods that build values: one for each distinct action, named after its production,
 * and a switch that picks by rule.
 */
final class Builders {
  /**
   * Keeps each switch small enough for HotSpot to compile, and each class within its constant pool.
   */
  static final int RULES_PER_CLASS = 150;

  /**
   * A method can take 127 longs. One that needs more than this many operands reads the stack
   * itself.
   */
  private static final int MAX_OPERANDS = 20;

  /** A parameter of a builder: what it takes of the symbol at a position. */
  private record Parameter(int position, Part part) {
    TypeName type() {
      return part == Part.OBJECT ? ClassName.OBJECT : TypeName.LONG;
    }

    CodeBlock argument(Operand operand) {
      return switch (part) {
        case OBJECT -> operand.object();
        case BITS -> operand.bits();
        case TOKEN -> operand.token();
      };
    }
  }

  private enum Part {
    OBJECT,
    BITS,
    TOKEN
  }

  /**
   * A method that takes these parts of its rule's symbols, and then their whole range. With no list
   * of parts it takes the slot {@code base}.
   */
  private record Builder(MethodSpec method, Optional<List<Parameter>> parameters) {}

  private final Blueprint blueprint;
  private final Calls calls;
  private final NameAllocator methodNames = new NameAllocator();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<Rule, Builder> builders = new HashMap<>();

  /** A production has the same rules in each of its nonterminals, and they need one builder. */
  private final Map<List<Object>, Builder> byAction = new HashMap<>();

  /** By signature and body. Each class of a chain inherits those of the classes before it. */
  private final Map<List<Object>, MethodSpec> methods = new LinkedHashMap<>();

  Builders(Blueprint blueprint, Calls calls) {
    this.blueprint = blueprint;
    this.calls = calls;
  }

  /** Whether the rule's builder needs its symbols to be on the stack. */
  boolean readsStack(Rule rule) {
    return builders.containsKey(rule) && builders.get(rule).parameters().isEmpty();
  }

  /** The call of a rule's builder, which gives an object or the bits of a primitive. */
  CodeBlock call(Rule rule, IntFunction<Operand> operands, CodeBlock range) {
    Builder builder = requireNonNull(builders.get(rule));
    Stream<CodeBlock> arguments =
        builder
            .parameters()
            .map(all -> all.stream().map(each -> each.argument(operands.apply(each.position()))))
            .orElse(Stream.of(CodeBlock.of("base")));
    return CodeBlock.of(
        "$N($L)",
        builder.method(),
        Stream.concat(arguments, Stream.of(range)).collect(CodeBlock.joining(", ")));
  }

  /** Adds the builders of these rules, and finishes the method that picks among them. */
  void addTo(TypeSpec.Builder type, MethodSpec.Builder dispatch, List<Rule> rules) {
    int inherited = methods.size();
    Map<List<Object>, List<Rule>> cases = new LinkedHashMap<>();
    for (Rule rule : rules) {
      if (blueprint.action(rule) instanceof Action.Build build && !blueprint.keepsFirst(rule)) {
        Builder builder =
            byAction.computeIfAbsent(
                List.of(blueprint.primitive(rule.left()), rule.right(), build),
                key -> builder(rule, build));
        builders.put(rule, builder);
        cases
            .computeIfAbsent(
                List.of(builder.method().name(), builder.parameters()), key -> new ArrayList<>())
            .add(rule);
      }
    }
    dispatch.beginControlFlow("switch (rule)");
    for (List<Rule> alike : cases.values()) {
      dispatch.addStatement(
          "case $L -> $L(base, $L)",
          alike.stream().map(rule -> "" + rule.index()).collect(Collectors.joining(", ")),
          blueprint.primitive(alike.get(0).left()).isPresent() ? "setBits" : "setValue",
          call(alike.get(0), Operand::atPosition, CodeBlock.of("range")));
    }
    dispatch.addStatement("default -> throw new $T(rule)", AssertionError.class).endControlFlow();
    type.addMethod(dispatch.build())
        .addMethods(methods.values().stream().skip(inherited).toList())
        .addMethods(calls.recipes.take());
  }

  private Builder builder(Rule rule, Action.Build build) {
    List<Parameter> parameters = parameters(rule, build);
    List<Integer> positions = parameters.stream().map(Parameter::position).toList();
    boolean readsStack = parameters.size() > MAX_OPERANDS;
    Optional<JavaType.Kind> kind = blueprint.primitive(rule.left());
    CodeBlock body =
        calls.forRule(
            rule,
            build,
            position ->
                readsStack
                    ? Operand.atPosition(position)
                    : Operand.inVariable("part" + positions.indexOf(position)));
    List<TypeName> types =
        readsStack ? List.of() : parameters.stream().map(Parameter::type).toList();
    MethodSpec method =
        methods.computeIfAbsent(
            List.of(kind, types, body.toString()),
            key -> {
              MethodSpec.Builder spec =
                  MethodSpec.methodBuilder(nameFor(rule))
                      .addModifiers(Modifier.FINAL)
                      .returns(kind.isPresent() ? TypeName.LONG : ClassName.OBJECT);
              IntStream.range(0, types.size())
                  .forEach(i -> spec.addParameter(types.get(i), "part" + i));
              return (readsStack ? spec.addParameter(int.class, "base") : spec)
                  .addParameter(long.class, "range")
                  .beginControlFlow("try")
                  .addCode(body)
                  .nextControlFlow("catch ($T thrown)", Exception.class)
                  .addStatement("throw failure(thrown, range)")
                  .endControlFlow()
                  .build();
            });
    return new Builder(method, readsStack ? Optional.empty() : Optional.of(parameters));
  }

  private List<Parameter> parameters(Rule rule, Action.Build build) {
    Map<Integer, Parameter> byPosition = new TreeMap<>();
    for (Action.Feed feed : build.feeds()) {
      int position = feed.position();
      if (feed.tag() != Action.UNTAGGED
          || (feed.value() instanceof Action.Node
              && blueprint.primitive(rule.right().get(position)).isPresent())) {
        byPosition.put(position, new Parameter(position, Part.BITS));
      } else if (feed.value() instanceof Action.Node) {
        byPosition.put(position, new Parameter(position, Part.OBJECT));
      } else if (feed.value() instanceof Action.Text) {
        byPosition.put(position, new Parameter(position, Part.TOKEN));
      }
    }
    return List.copyOf(byPosition.values());
  }

  private String nameFor(Rule rule) {
    String stem = "make" + Values.capitalized(rule.production().name());
    int count = uses.merge(stem, 1, Integer::sum);
    return methodNames.newName(count == 1 ? stem : stem + "_" + count);
  }

  static MethodSpec.Builder dispatcher(String name) {
    return MethodSpec.methodBuilder(name)
        .addParameter(int.class, "rule")
        .addParameter(int.class, "base")
        .addParameter(long.class, "range");
  }
}
