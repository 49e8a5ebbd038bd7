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

  Undoings(TypeNames names) {
    this.names = names;
  }

  /** The statement that adds one function to {@code all_}. */
  CodeBlock statement(Undoing undoing) {
    if (undoing.target() instanceof Target.Constructor constructor) {
      return CodeBlock.of(
          "all_.add(value_ -> value_ instanceof $T node_ ? $L : null);\n",
          erased(constructor.type()),
          Companion.componentsOf(undoing.components()));
    }
    if (undoing.target() instanceof Target.Constant constant) {
      return CodeBlock.of(
          "all_.add(value_ -> value_ == $T.$N ? new $T[0] : null);\n",
          names.of(constant.type()),
          constant.name(),
          Object.class);
    }
    CodeBlock.Builder body = CodeBlock.builder().add("all_.add(value_ -> {\n").indent();
    undoing.inverses().forEach(inverse -> call(inverse, undoing.components(), body));
    return body.addStatement("return null").unindent().add("});\n").build();
  }

  private void call(Inverse inverse, List<Component> components, CodeBlock.Builder body) {
    CodeBlock answer = CodeBlock.of(inverse.isPartial() ? "answer_.get()" : "answer_");
    List<CodeBlock> conditions = new ArrayList<>();
    if (inverse.isPartial()) {
      conditions.add(CodeBlock.of("answer_.isPresent()"));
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
            "if ($Lvalue_ instanceof $T)",
            inverse.takesNull() ? "value_ == null || " : "",
            erased(inverse.parameter()))
        .addStatement(
            "var answer_ = $T.$N(($T) value_)",
            names.of(inverse.owner()),
            inverse.name(),
            names.of(inverse.parameter()));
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
