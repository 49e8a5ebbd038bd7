package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.List;

/** The statements of a method that is being written, with names for its variables. */
final class Body {
  final CodeBlock.Builder out;
  private int variables;

  Body(CodeBlock.Builder out) {
    this.out = out;
  }

  /** Declares a new variable, and returns its name. */
  String declare(String type, String stem, CodeBlock value) {
    String name = stem + ++variables;
    out.addStatement("$L $L = $L", type, name, value);
    return name;
  }

  /** Has the code written under the conditions, if there are any. */
  void when(List<CodeBlock> conditions, Runnable then) {
    if (conditions.isEmpty()) {
      then.run();
    } else {
      out.beginControlFlow("if ($L)", CodeBlock.join(conditions, " && "));
      then.run();
      out.endControlFlow();
    }
  }
}
