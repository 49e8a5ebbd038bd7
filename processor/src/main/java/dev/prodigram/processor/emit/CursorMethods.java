package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Target;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the methods by which the lexer calls the tokens that have a cursor. */
final class CursorMethods {
  private final Blueprint blueprint;
  private final Calls calls;

  CursorMethods(Blueprint blueprint, Calls calls) {
    this.blueprint = blueprint;
    this.calls = calls;
  }

  /** The method that tells of an instance method with a cursor, if there is one. */
  Optional<MethodSpec> hasCursorState() {
    return blueprint.semantics().cursors().values().stream()
        .filter(build -> build.target() instanceof Target.Method method && !method.isStatic())
        .findAny()
        .map(
            build ->
                MethodSpec.methodBuilder("hasCursorState")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PROTECTED)
                    .returns(boolean.class)
                    .addStatement("return true")
                    .build());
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
                body.add(
                    build.result().equals(JavaType.Named.VOID)
                        ? CodeBlock.of(
                            "case $L -> {\n$>$L;\nyield null;\n$<}\n", kind, calls.forCursor(build))
                        : CodeBlock.of(
                            "case $L -> ($T) $L;\n", kind, Object.class, calls.forCursor(build))));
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
