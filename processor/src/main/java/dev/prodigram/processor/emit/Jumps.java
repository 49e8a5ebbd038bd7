package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Joins numbered blocks that jump to one another, since Java has no {@code goto}.
 *
 * <p>A jump sets a variable, which each block tests. Going forwards it leaves its block, and going
 * backwards it continues a loop that begins at its target. HotSpot then knows the variable's value
 * on most paths, and drops the tests.
 */
final class Jumps {
  private final String variable;
  private final List<CodeBlock> blocks = new ArrayList<>();
  private final Set<Integer> loops = new HashSet<>();
  private final Set<Integer> left = new HashSet<>();

  Jumps(String variable) {
    this.variable = variable;
  }

  /** Whether a jump from the block being written would go back, and so close a loop. */
  boolean isBehind(int target) {
    return target <= blocks.size();
  }

  /** The statements that jump from the block being written. */
  CodeBlock to(int target) {
    String jump;
    if (isBehind(target)) {
      loops.add(target);
      jump = "continue loop" + target;
    } else {
      left.add(blocks.size());
      jump = "break " + variable + blocks.size();
    }
    return CodeBlock.of("$L = $L;\n$L;\n", variable, target, jump);
  }

  /** Adds the next block, which ends in a jump or a return on every path. */
  void add(CodeBlock block) {
    blocks.add(block);
  }

  /** All the blocks, entered at the first. */
  CodeBlock join() {
    CodeBlock.Builder out = CodeBlock.builder().addStatement("int $L = 0", variable);
    for (int i = 0; i < blocks.size(); i++) {
      if (loops.contains(i)) {
        out.beginControlFlow("loop$L: while (true)", i);
      }
      out.beginControlFlow(
              "$Lif ($L == $L)", left.contains(i) ? variable + i + ": " : "", variable, i)
          .add(blocks.get(i))
          .endControlFlow();
    }
    out.addStatement("throw new $T()", AssertionError.class);
    loops.forEach(loop -> out.endControlFlow());
    return out.build();
  }
}
