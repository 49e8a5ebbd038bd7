package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.emit.Frame.Held;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Writes the code for a run of moves, by running the automaton on what is known at compile time.
 */
final class StateWriter {

  /** The runtime keeps this many slots free, so no method may make more moves in a row. */
  static final int MAX_STEPS = 8;

  /**
   * A state with more cases than this only shifts or reduces once, so that its method stays small.
   */
  private static final int MAX_CASES_TO_FOLLOW = 12;

  private final CodedStates machine;
  private final Blueprint blueprint;
  private final Exits exits;
  private final CodeBlock.Builder out;
  private final Body body;
  private final TokenTests tokens;
  private final Reductions reductions;

  StateWriter(CodedStates machine, Exits exits, CodeBlock.Builder out) {
    this.machine = machine;
    this.blueprint = machine.blueprint;
    this.exits = exits;
    this.out = out;
    this.body = new Body(out);
    this.tokens = new TokenTests(machine, body);
    this.reductions = new Reductions(machine, body);
  }

  /** Writes what happens with this state on top. Every path ends in one of the exits. */
  void act(State state, Frame frame) {
    if (state.forced().isPresent()) {
      reduce(state.forced().get(), frame);
      return;
    }
    String at = body.declare("int", "at", machine.skips.call(machine.skipFrom(state, frame.end())));
    Optional<ChoiceMethod.Choice> choice = machine.choice(state);
    choose(
        state,
        machine.ownCases(state),
        at,
        frame,
        () ->
            choice.ifPresent(
                it ->
                    call(
                        CodeBlock.of(
                            "$L(text, $L, $L, $L)",
                            machine.methodFor(state, it),
                            frame.slot(frame.held().size()),
                            at,
                            exits.nesting()),
                        it.symbol(),
                        at,
                        frame)));
    if (choice.isEmpty() || machine.ownCases(state).keySet().stream().anyMatch(tokens::canFail)) {
      frame.leave(blueprint, exits.suspension(), out);
    }
  }

  /** Writes a switch on the character at an offset. It falls out if no token matches. */
  void choose(
      State state,
      Map<Dispatch.Case, List<Integer>> cases,
      String at,
      Frame frame,
      Runnable otherwise) {
    int steps =
        Dispatch.size(cases) > MAX_CASES_TO_FOLLOW && !frame.end().equals(at)
            ? MAX_STEPS - 1
            : frame.steps();
    Frame inCase = new Frame(frame.popped(), frame.bases(), frame.held(), frame.end(), steps);
    out.beginControlFlow("switch ($1L < text.length() ? text.charAt($1L) : $2L)", at, Dispatch.END);
    cases.forEach(
        (each, characters) -> {
          out.beginControlFlow("case $L ->", CharTests.labels(characters));
          if (each instanceof Dispatch.Reduce reduce) {
            if (machine.remembersPeek()) {
              out.addStatement("$L = $L", CodedStates.PEEKED, at);
            }
            reduce(reduce.rule(), inCase);
          } else if (each instanceof Dispatch.Shift shift) {
            tokens.write(shift, at, (token, end) -> shift(state, token, at, end, inCase));
          } else {
            accept(inCase);
          }
          out.endControlFlow();
        });
    out.beginControlFlow("default ->");
    otherwise.run();
    out.endControlFlow().endControlFlow();
  }

  private void accept(Frame frame) {
    frame.store(blueprint, out);
    blueprint
        .primitive(blueprint.grammar().start())
        .ifPresent(
            kind ->
                out.addStatement(
                    "setValue(1, $L)", Values.fromBits(kind, CodeBlock.of("bits(1)"))));
    out.addStatement("return ACCEPTED");
  }

  private void shift(State state, Terminal token, String at, String end, Frame frame) {
    int target = ((Move.Shift) requireNonNull(state.moves().get(token)).get(0)).target();
    enter(target, new Held(token, Integer.toString(target), at, end, ""), frame);
  }

  /** Calls a method that reads a whole nonterminal, or suspends. */
  private void call(CodeBlock method, Nonterminal symbol, String start, Frame frame) {
    String value = body.declare("var", "value", method);
    if (exits.isResult(symbol, frame.held().size())) {
      out.addStatement("return $L", value);
      return;
    }
    out.beginControlFlow("if ($L == SUSPENDED)", value);
    frame.store(blueprint, out);
    out.addStatement("return $L", exits.afterSuspension()).endControlFlow();
    goOver(symbol, start, body.declare("int", "end", CodeBlock.of("phraseEnd()")), value, frame);
  }

  /** Goes on into the state that a symbol leads to: by a call, or in place if it has one way on. */
  private void enter(int index, Held symbol, Frame below) {
    State state = machine.state(index);
    if (machine.beginsPhrase(index)) {
      call(
          CodeBlock.of(
              "$L(text, $L, $L, $L, $L$L)",
              machine.methodFor(state),
              below.slot(below.held().size()),
              symbol.start(),
              symbol.end(),
              symbol.value().isEmpty() ? "" : symbol.value() + ", ",
              exits.nesting()),
          state.kernel().get(0).rule().left(),
          symbol.start(),
          below);
      return;
    }
    Frame frame = below.push(symbol);
    boolean hasOneWay =
        state.forced().isPresent()
            || (state.moves().size() == 1 && !machine.cases(state).isEmpty());
    if (hasOneWay && frame.steps() < MAX_STEPS && frame.held().size() < MAX_STEPS) {
      act(state, frame);
    } else {
      exits.goTo(index, frame, out);
    }
  }

  private void reduce(Rule rule, Frame frame) {
    if (!machine.canReduce(rule)) {
      frame.leave(blueprint, exits.suspension(), out);
      return;
    }
    int length = rule.right().size();
    String start = reductions.start(rule, frame);
    String value = reductions.value(rule, start, frame);
    if (exits.isResult(rule.left(), frame.held().size() - length)) {
      out.addStatement("endPhrase($L)", frame.end()).addStatement("return $L", value);
      return;
    }
    int fromStack = Math.max(0, length - frame.held().size());
    List<Held> kept = frame.held().subList(0, frame.held().size() - (length - fromStack));
    Frame below =
        new Frame(
            frame.popped() + fromStack,
            machine.ancestors(frame.bases(), fromStack),
            kept,
            frame.end(),
            frame.steps());
    goOver(rule.left(), start, frame.end(), value, below);
  }

  /** Follows the goto for a nonterminal that has just been built. */
  private void goOver(Nonterminal symbol, String start, String end, String value, Frame below) {
    List<Held> kept = below.held();
    Set<Integer> targets =
        machine.targets(
            kept.isEmpty()
                ? below.bases()
                : Set.of(Integer.valueOf(kept.get(kept.size() - 1).state())),
            symbol);
    if (targets.size() == 1) {
      int target = targets.iterator().next();
      enter(target, new Held(symbol, Integer.toString(target), start, end, value), below);
    } else {
      targets.stream().sorted().forEach(machine::enter);
      String target = body.declare("int", "state", machine.lookups.target(symbol, below.slot(0)));
      below.push(new Held(symbol, target, start, end, value)).leave(blueprint, target, out);
    }
  }
}
