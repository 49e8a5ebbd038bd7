package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;

/**
 * One of a rule's symbols, as expressions for what a builder may want of it.
 *
 * @param token the symbol's packed range of text
 * @param object its value, boxed if it is an item
 * @param bits its primitive value, or the range of its items
 */
record Operand(CodeBlock token, CodeBlock object, CodeBlock bits) {
  static Operand inSlot(String slot) {
    return new Operand(
        CodeBlock.of("token($L)", slot),
        CodeBlock.of("value($L)", slot),
        CodeBlock.of("bits($L)", slot));
  }

  /** The symbol at a position of a rule whose first symbol is in the slot {@code base}. */
  static Operand atPosition(int position) {
    return inSlot(position == 0 ? "base" : "base + " + position);
  }

  static Operand inVariable(String name) {
    CodeBlock variable = CodeBlock.of("$N", name);
    return new Operand(variable, variable, variable);
  }
}
