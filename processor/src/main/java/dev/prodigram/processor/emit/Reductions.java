package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.function.IntFunction;

/** Writes the statements that give a rule's value from the topmost symbols of a frame. */
final class Reductions {
  private final CodedStates machine;
  private final Blueprint blueprint;
  private final Body body;

  Reductions(CodedStates machine, Body body) {
    this.machine = machine;
    this.blueprint = machine.blueprint;
    this.body = body;
  }

  /** The variable with the start of the rule's first token. */
  String start(Rule rule, Frame frame) {
    return body.declare("int", "start", CodeBlock.of("$L", start(rule, frame, 0)));
  }

  /** The variable with the rule's object or bits. */
  String value(Rule rule, String start, Frame frame) {
    return blueprint.action(rule) instanceof Action.Gather gather
        ? gather(rule, gather, frame)
        : build(rule, start, frame);
  }

  /** The start of the rule's first token, from a position on. */
  private String start(Rule rule, Frame frame, int position) {
    if (position == rule.right().size()) {
      return "-1";
    }
    String start = frame.start(position, rule.right().size());
    return machine.isNullable(rule.right().get(position)) && position + 1 < rule.right().size()
        ? start + " >= 0 ? " + start + " : " + start(rule, frame, position + 1)
        : start;
  }

  private String build(Rule rule, String start, Frame frame) {
    IntFunction<Operand> operands = position -> frame.operand(position, rule.right().size());
    boolean isPrimitive = blueprint.primitive(rule.left()).isPresent();
    CodeBlock built =
        blueprint.keepsFirst(rule)
            ? (isPrimitive ? operands.apply(0).bits() : operands.apply(0).object())
            : machine.builders.call(
                rule, operands, CodeBlock.of("range($L, $L)", start, frame.end()));
    String value = body.declare(isPrimitive ? "long" : "var", "value", built);
    if (Blueprint.firstHelper(rule) >= 0) {
      body.out.addStatement("dropItems($L)", operands.apply(Blueprint.firstHelper(rule)).bits());
    }
    return value;
  }

  private String gather(Rule rule, Action.Gather gather, Frame frame) {
    int length = rule.right().size();
    String first =
        body.declare(
            "int",
            "first",
            Blueprint.extendsList(rule)
                ? CodeBlock.of("firstItem($L)", frame.operand(0, length).bits())
                : CodeBlock.of("itemCount()"));
    for (Action.Entry entry : gather.entries()) {
      if (entry.position() == Action.NOWHERE) {
        body.out.addStatement("addItem($L, null)", entry.tag());
        continue;
      }
      Symbol symbol = rule.right().get(entry.position());
      Operand operand = frame.operand(entry.position(), length);
      if (symbol instanceof Terminal) {
        body.out.addStatement("addToken($L, $L)", entry.tag(), operand.token());
      } else {
        body.out.addStatement(
            "addItem($L, $L)",
            entry.tag(),
            blueprint
                .primitive(symbol)
                .map(kind -> Values.fromBits(kind, operand.bits()))
                .orElse(operand.object()));
      }
    }
    return body.declare("long", "items", CodeBlock.of("range($L, itemCount())", first));
  }
}
