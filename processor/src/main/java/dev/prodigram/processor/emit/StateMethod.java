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
  static final String TO_DRIVER = "TO_DRIVER";

  private final CodedStates machine;

  private StateMethod(CodedStates machine) {
    this.machine = machine;
  }

  static MethodSpec write(CodedStates machine, State state) {
    CodeBlock.Builder out =
        CodeBlock.builder().addStatement("int top = top()").addStatement("int end = end(top)");
    new StateWriter(machine, new StateMethod(machine), out)
        .act(state, new Frame(0, Set.of(state.index()), List.of(), "end", 0));
    return MethodSpec.methodBuilder(CodedStates.nameOf("in", state))
        .addModifiers(Modifier.PRIVATE)
        .returns(int.class)
        .addParameter(String.class, "text")
        .addCode(out.build())
        .build();
  }

  @Override
  public String nesting() {
    return "0";
  }

  @Override
  public void goTo(int state, Frame frame, CodeBlock.Builder out) {
    machine.enter(state);
    frame.leave(machine.blueprint, Integer.toString(state), out);
  }

  @Override
  public String suspension() {
    return TO_DRIVER;
  }

  @Override
  public String afterSuspension() {
    return "resume(top)";
  }

  @Override
  public boolean isResult(Nonterminal built, int heldBelow) {
    return false;
  }
}
