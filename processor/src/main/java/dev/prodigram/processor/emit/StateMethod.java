package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.lr.State;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the method that goes on from one state of the real stack, and returns the next. */
final class StateMethod implements Exits {
  /** What the method returns to have the table driver take the next token. */
  static final int TO_DRIVER = -1;

  private final Blueprint blueprint;

  private StateMethod(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  static MethodSpec write(CodedStates machine, State state) {
    CodeBlock.Builder out =
        CodeBlock.builder().addStatement("int top = top()").addStatement("int end = end(top)");
    new StateWriter(machine, new StateMethod(machine.blueprint), out)
        .act(state, new Frame(0, Set.of(state.index()), List.of(), "end", 0));
    return MethodSpec.methodBuilder(CodedStates.nameOf("in", state))
        .addModifiers(Modifier.PRIVATE)
        .returns(int.class)
        .addParameter(String.class, "text")
        .addCode(out.build())
        .build();
  }

  @Override
  public String limit() {
    return "text.length()";
  }

  @Override
  public String nesting() {
    return "0, pauseAfter(end)";
  }

  @Override
  public void goTo(int state, Frame frame, CodeBlock.Builder out) {
    frame.leave(blueprint, Integer.toString(state), out);
  }

  @Override
  public String suspension() {
    return Integer.toString(TO_DRIVER);
  }

  @Override
  public boolean isResult(Nonterminal built, int heldBelow) {
    return false;
  }
}
