package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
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
import javax.lang.model.element.Modifier;

/**
 * Writes the methods that build values: one for each distinct action, named after its production,
 * and a switch that picks by rule.
 */
final class Builders {
  /**
   * Keeps each switch small enough for HotSpot to compile, and each class within its constant pool.
   */
  static final int RULES_PER_CLASS = 400;

  private final Blueprint blueprint;
  private final Calls calls;
  private final NameAllocator methodNames = new NameAllocator();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<Rule, CodeBlock> statements = new HashMap<>();

  Builders(Blueprint blueprint, TypeNames names) {
    this.blueprint = blueprint;
    this.calls = new Calls(blueprint, names);
  }

  /** The statement that builds a rule's value at {@code base}, once its method is written. */
  Optional<CodeBlock> statement(Rule rule) {
    return Optional.ofNullable(statements.get(rule));
  }

  /** Adds a method of the given name that builds the values of these rules. */
  void addTo(TypeSpec.Builder type, MethodSpec.Builder dispatch, List<Rule> rules) {
    Map<String, MethodSpec> methods = new LinkedHashMap<>();
    Map<CodeBlock, List<String>> cases = new LinkedHashMap<>();
    for (Rule rule : rules) {
      if (blueprint.action(rule) instanceof Action.Build build && !blueprint.keepsFirst(rule)) {
        Optional<JavaType.Kind> kind = blueprint.primitive(rule.left());
        CodeBlock body = calls.forRule(rule, build);
        MethodSpec method =
            methods.computeIfAbsent(kind + " " + body, key -> method(rule, kind, body));
        CodeBlock statement = Values.store("base", CodeBlock.of("$N(base)", method), kind);
        statements.put(rule, statement);
        cases
            .computeIfAbsent(statement, key -> new ArrayList<>())
            .add(Integer.toString(rule.index()));
      }
    }
    dispatch.beginControlFlow("switch (rule)");
    cases.forEach(
        (statement, labels) ->
            dispatch.addStatement("case $L -> $L", String.join(", ", labels), statement));
    dispatch.addStatement("default -> throw new $T(rule)", AssertionError.class).endControlFlow();
    type.addMethod(dispatch.build()).addMethods(methods.values());
  }

  private MethodSpec method(Rule rule, Optional<JavaType.Kind> kind, CodeBlock body) {
    String stem = "make" + Values.capitalized(rule.production().name());
    int count = uses.merge(stem, 1, Integer::sum);
    String name = methodNames.newName(count == 1 ? stem : stem + "_" + count);
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.FINAL)
        .returns(kind.map(TypeNames::of).orElse(ClassName.OBJECT))
        .addParameter(int.class, "base")
        .addException(Exception.class)
        .addCode(body)
        .build();
  }

  static MethodSpec.Builder dispatcher(String name) {
    return MethodSpec.methodBuilder(name)
        .addParameter(int.class, "rule")
        .addParameter(int.class, "base")
        .addException(Exception.class);
  }

  /** The method that calls the tokens that have a cursor, if there are any. */
  Optional<MethodSpec> readOn() {
    if (blueprint.semantics().cursors().isEmpty()) {
      return Optional.empty();
    }
    CodeBlock.Builder body = CodeBlock.builder().add("return switch (kind) {\n").indent();
    blueprint
        .semantics()
        .cursors()
        .forEach(
            (kind, build) ->
                body.addStatement(
                    "case $L -> ($T) $L", kind, Object.class, calls.forCursor(build)));
    body.addStatement("default -> throw new $T(kind)", AssertionError.class).unindent().add("};\n");
    return Optional.of(
        MethodSpec.methodBuilder("readOn")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .returns(Object.class)
            .addParameter(int.class, "kind")
            .addParameter(long.class, "token")
            .addParameter(TypeNames.CURSOR, "cursor")
            .addException(Exception.class)
            .addCode(body.build())
            .build());
  }
}
