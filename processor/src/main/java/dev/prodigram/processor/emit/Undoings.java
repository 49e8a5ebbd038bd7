package dev.prodigram.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.declaration.TreeDeclarations.Answer;
import dev.prodigram.processor.declaration.TreeDeclarations.Inverse;
import dev.prodigram.processor.printing.PrintPlan.Undoing;
import java.util.ArrayList;
import java.util.List;

/** Writes the functions from a value to the arguments that build it, or to null. */
final class Undoings {
  private final TypeNames names;
  private final List<Undoing> undoings;

  /** The variable that holds the list of functions. */
  final String all;

  private final String value;
  private final String given;

  Undoings(TypeNames names, List<Undoing> undoings) {
    this.names = names;
    this.undoings = undoings;
    // Name these types first, so that no variable hides one.
    for (Undoing undoing : undoings) {
      if (undoing.target() instanceof Target.Constant constant) {
        names.of(constant.type());
      }
      undoing.inverses().forEach(inverse -> names.of(inverse.owner()));
    }
    this.all = names.free("all_");
    this.value = names.free("value_");
    this.given = names.free("answer_");
  }

  /** For each function, the statement that adds it to the list. */
  List<CodeBlock> statements() {
    return undoings.stream().map(this::statement).toList();
  }

  private CodeBlock statement(Undoing undoing) {
    if (undoing.target() instanceof Target.Constructor constructor) {
      return CodeBlock.of(
          "$1N.add($2N -> $2N instanceof $3T node_ ? $4L : null);\n",
          all,
          value,
          erased(constructor.type()),
          Companion.componentsOf(undoing.components()));
    }
    if (undoing.target() instanceof Target.Constant constant) {
      return CodeBlock.of(
          "$1N.add($2N -> $2N == $3T.$4N ? new $5T[0] : null);\n",
          all,
          value,
          names.of(constant.type()),
          constant.name(),
          Object.class);
    }
    CodeBlock.Builder body = CodeBlock.builder().add("$N.add($N -> {\n", all, value).indent();
    undoing.inverses().forEach(inverse -> call(inverse, undoing.components(), body));
    return body.addStatement("return null").unindent().add("});\n").build();
  }

  private void call(Inverse inverse, List<Component> components, CodeBlock.Builder body) {
    CodeBlock answer = CodeBlock.of(inverse.isPartial() ? "$N.get()" : "$N", given);
    List<CodeBlock> conditions = new ArrayList<>();
    if (inverse.isPartial()) {
      conditions.add(CodeBlock.of("$N.isPresent()", given));
    }
    if (inverse.answer() == Answer.WHETHER) {
      conditions.add(answer);
    }
    List<CodeBlock> arguments =
        components.stream()
            .map(
                component ->
                    component.shape() == Component.Shape.SPAN
                        ? CodeBlock.of("null")
                        : inverse.answer() == Answer.RECORD
                            ? CodeBlock.of("$L.$N()", answer, component.name())
                            : answer)
            .toList();
    body.beginControlFlow(
            "if ($L$N instanceof $T)",
            inverse.takesNull() ? value + " == null || " : "",
            value,
            erased(inverse.parameter()))
        .addStatement(
            "var $N = $T.$N(($T) $N)",
            given,
            names.of(inverse.owner()),
            inverse.name(),
            names.of(inverse.parameter()),
            value);
    if (!conditions.isEmpty()) {
      body.add("if ($L) ", CodeBlock.join(conditions, " && "));
    }
    body.addStatement("return new $T[] {$L}", Object.class, CodeBlock.join(arguments, ", "))
        .endControlFlow();
  }

  private TypeName erased(JavaType type) {
    if (type instanceof JavaType.Array array) {
      return ArrayTypeName.of(erased(array.element()));
    }
    return names.of(
        type instanceof JavaType.Named named
            ? new JavaType.Named(named.packageName(), named.names(), List.of())
            : type);
  }
}
