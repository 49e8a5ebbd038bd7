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
    String at = body.declare("int", "at", machine.skips.call(frame.end()));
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
                        state,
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
    if (machine.beginsPhrase(target)) {
      State first = machine.state(target);
      call(
          CodeBlock.of(
              "$L(text, $L, $L, $L, $L)",
              machine.methodFor(first),
              frame.slot(frame.held().size()),
              at,
              end,
              exits.nesting()),
          state,
          first.kernel().get(0).rule().left(),
          at,
          frame);
    } else {
      enter(target, frame.push(new Held(token, Integer.toString(target), at, end, "")));
    }
  }

  /** Calls a method that reads a whole nonterminal, or suspends. */
  private void call(CodeBlock method, State from, Nonterminal symbol, String start, Frame frame) {
    String value = body.declare("var", "value", method);
    if (exits.isResult(symbol, frame.held().size())) {
      out.addStatement("return $L", value);
      return;
    }
    out.beginControlFlow("if ($L == SUSPENDED)", value);
    frame.store(blueprint, out);
    out.addStatement("return $L", exits.afterSuspension()).endControlFlow();
    int target = requireNonNull(from.gotos().get(symbol));
    enter(
        target,
        frame.push(
            new Held(
                symbol,
                Integer.toString(target),
                start,
                body.declare("int", "end", CodeBlock.of("phraseEnd()")),
                value)));
  }

  /** Goes on into a state if there is only one way on from it. */
  private void enter(int index, Frame frame) {
    State state = machine.state(index);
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
    Set<Integer> targets =
        machine.targets(
            kept.isEmpty()
                ? below.bases()
                : Set.of(Integer.valueOf(kept.get(kept.size() - 1).state())),
            rule.left());
    if (targets.size() == 1) {
      int target = targets.iterator().next();
      enter(
          target,
          below.push(new Held(rule.left(), Integer.toString(target), start, frame.end(), value)));
    } else {
      targets.stream().sorted().forEach(machine::enter);
      String target =
          body.declare("int", "state", machine.lookups.target(rule.left(), below.slot(0)));
      below
          .push(new Held(rule.left(), target, start, frame.end(), value))
          .leave(blueprint, target, out);
    }
  }
}
