package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Writes the tests that tell apart the tokens of one case of a state. */
final class TokenTests {
  private final CodedStates machine;
  private final Body body;

  TokenTests(CodedStates machine, Body body) {
    this.machine = machine;
    this.body = body;
  }

  /**
   * Whether the case's code can fall out of the switch. Java allows nothing after one that cannot.
   */
  boolean canFail(Dispatch.Case each) {
    if (!(each instanceof Dispatch.Shift shift)) {
      return false;
    }
    Terminal last = shift.tokens().get(shift.tokens().size() - 1);
    return shift.contest().isPresent() || !conditions(last, "at").isEmpty();
  }

  /** Writes the tests for which token comes, and under each what is given the token and its end. */
  void write(Dispatch.Shift shift, String at, BiConsumer<Terminal, String> then) {
    if (shift.contest().isEmpty()) {
      for (Terminal token : shift.tokens()) {
        body.when(conditions(token, at), () -> then.accept(token, endOf(token, at)));
      }
      return;
    }
    String match =
        body.declare(
            "long",
            "match",
            CodeBlock.of("$N(text, $L)", machine.scanners.of(shift.contest().get()), at));
    String end = body.declare("int", "end", CodeBlock.of("to($L)", match));
    boolean isAlone =
        shift.contest().get().equals(new Scanners.Contest(shift.tokens().subList(0, 1), List.of()));
    body.out.beginControlFlow("if (isToken($L, $L))", at, end);
    for (Terminal token : shift.tokens()) {
      List<CodeBlock> conditions = new ArrayList<>();
      if (!isAlone) {
        conditions.add(CodeBlock.of("from($L) == $L", match, token.index()));
      }
      machine.lookups.endsWord(token, end).ifPresent(conditions::add);
      body.when(conditions, () -> then.accept(token, end));
    }
    body.out.endControlFlow();
  }

  /** What else must hold for a literal to stand at an offset where its first character does. */
  private List<CodeBlock> conditions(Terminal token, String at) {
    Lexicon.Literal literal = machine.dispatch.literal(token).orElseThrow();
    List<CodeBlock> conditions = new ArrayList<>();
    if (literal.text().length() > 1) {
      conditions.add(Scanners.test(literal, at));
    }
    machine.lookups.endsWord(token, endOf(token, at)).ifPresent(conditions::add);
    return conditions;
  }

  private String endOf(Terminal literal, String at) {
    return at + " + " + machine.dispatch.literal(literal).orElseThrow().text().length();
  }
}
