package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is known of the stack at one point in a state's method. Symbols that the method has read or
 * built are in its variables, and go on the real stack only if they are still needed when it
 * returns.
 *
 * @param popped how many slots of the real stack have been reduced; {@code top} is as it was on
 *     entry
 * @param bases the states that can be in the highest slot that is left
 * @param held the symbols above that
 * @param end the expression for the end of the last token
 * @param steps how many moves have been written on the way here
 */
record Frame(int popped, Set<Integer> bases, List<Held> held, String end, int steps) {
  /**
   * A symbol in variables.
   *
   * @param state an expression for the state that it leads to
   * @param value the variable with its object or its bits; empty for a token
   */
  record Held(Symbol symbol, String state, String start, String end, String value) {
    Operand operand() {
      CodeBlock variable = CodeBlock.of("$L", value);
      return new Operand(CodeBlock.of("range($L, $L)", start, end), variable, variable);
    }
  }

  Frame push(Held symbol) {
    return new Frame(
        popped,
        bases,
        Stream.concat(held.stream(), Stream.of(symbol)).toList(),
        symbol.end(),
        steps + 1);
  }

  /** The expression for a real slot, counted up from the highest that is left. */
  String slot(int offset) {
    int distance = offset - popped;
    return distance == 0 ? "top" : distance > 0 ? "top + " + distance : "top - " + -distance;
  }

  /** The symbol at a position among the topmost {@code length}. */
  Optional<Held> heldAt(int position, int length) {
    int index = held.size() - length + position;
    return index >= 0 ? Optional.of(held.get(index)) : Optional.empty();
  }

  String slotAt(int position, int length) {
    return slot(held.size() - length + position + 1);
  }

  Operand operand(int position, int length) {
    return heldAt(position, length)
        .map(Held::operand)
        .orElseGet(() -> Operand.inSlot(slotAt(position, length)));
  }

  String start(int position, int length) {
    return heldAt(position, length)
        .map(Held::start)
        .orElseGet(() -> "start(" + slotAt(position, length) + ")");
  }

  /** Writes the statements that put the held symbols in their slots. */
  void store(Blueprint blueprint, CodeBlock.Builder out) {
    for (int i = 0; i < held.size(); i++) {
      Held symbol = held.get(i);
      out.addStatement(
          "put($L, $L, $L, $L)", slot(i + 1), symbol.state(), symbol.start(), symbol.end());
      if (symbol.symbol() instanceof Nonterminal) {
        out.addStatement(
            blueprint.isBits(symbol.symbol()) ? "setBits($L, $L)" : "setValue($L, $L)",
            slot(i + 1),
            symbol.value());
      }
    }
  }

  /** Writes the statements that bring the real stack up to date, and return. */
  void leave(Blueprint blueprint, String result, CodeBlock.Builder out) {
    store(blueprint, out);
    if (held.size() != popped) {
      out.addStatement("setTop($L)", slot(held.size()));
    }
    out.addStatement("return $L", result);
  }
}
