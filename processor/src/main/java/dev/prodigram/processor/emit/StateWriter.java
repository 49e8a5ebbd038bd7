package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.emit.Frame.Held;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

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
  private int variables;

  StateWriter(CodedStates machine, Exits exits, CodeBlock.Builder out) {
    this.machine = machine;
    this.blueprint = machine.blueprint;
    this.exits = exits;
    this.out = out;
  }

  /** Writes what happens with this state on top. Every path ends in one of the exits. */
  void act(State state, Frame frame) {
    if (state.forced().isPresent()) {
      reduce(state.forced().get(), frame);
      return;
    }
    String at = declare("int", "at", machine.skips.call(frame.end()));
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
    if (choice.isEmpty() || machine.ownCases(state).keySet().stream().anyMatch(this::canFail)) {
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
            read(state, shift, at, inCase);
          } else {
            accept(inCase);
          }
          out.endControlFlow();
        });
    out.beginControlFlow("default ->");
    otherwise.run();
    out.endControlFlow().endControlFlow();
  }

  /**
   * Whether the case's code can fall out of the switch. Java allows nothing after one that cannot.
   */
  private boolean canFail(Dispatch.Case each) {
    if (!(each instanceof Dispatch.Shift shift)) {
      return false;
    }
    Terminal last = shift.tokens().get(shift.tokens().size() - 1);
    return shift.contest().isPresent() || !conditions(last, "at").isEmpty();
  }

  /** Writes the tests for which token comes, and then its shift. */
  private void read(State state, Dispatch.Shift shift, String at, Frame frame) {
    if (shift.contest().isEmpty()) {
      for (Terminal token : shift.tokens()) {
        when(conditions(token, at), () -> shift(state, token, at, endOf(token, at), frame));
      }
      return;
    }
    String match =
        declare(
            "long",
            "match",
            CodeBlock.of("$N(text, $L)", machine.scanners.of(shift.contest().get()), at));
    String end = declare("int", "end", CodeBlock.of("to($L)", match));
    boolean isAlone =
        shift.contest().get().equals(new Scanners.Contest(shift.tokens().subList(0, 1), List.of()));
    out.beginControlFlow("if (isToken($L, $L))", at, end);
    for (Terminal token : shift.tokens()) {
      List<CodeBlock> conditions = new ArrayList<>();
      if (!isAlone) {
        conditions.add(CodeBlock.of("from($L) == $L", match, token.index()));
      }
      machine.lookups.endsWord(token, end).ifPresent(conditions::add);
      when(conditions, () -> shift(state, token, at, end, frame));
    }
    out.endControlFlow();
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

  private void when(List<CodeBlock> conditions, Runnable then) {
    if (conditions.isEmpty()) {
      then.run();
    } else {
      out.beginControlFlow("if ($L)", CodeBlock.join(conditions, " && "));
      then.run();
      out.endControlFlow();
    }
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
    String value = declare("var", "value", method);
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
                declare("int", "end", CodeBlock.of("phraseEnd()")),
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
    String start = declare("int", "start", CodeBlock.of("$L", start(rule, frame, 0)));
    String value =
        blueprint.action(rule) instanceof Action.Gather gather
            ? gather(rule, gather, frame)
            : build(rule, start, frame);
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
      String target = declare("int", "state", machine.lookups.target(rule.left(), below.slot(0)));
      below
          .push(new Held(rule.left(), target, start, frame.end(), value))
          .leave(blueprint, target, out);
    }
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
    String value = declare(isPrimitive ? "long" : "var", "value", built);
    if (Blueprint.firstHelper(rule) >= 0) {
      out.addStatement("dropItems($L)", operands.apply(Blueprint.firstHelper(rule)).bits());
    }
    return value;
  }

  private String gather(Rule rule, Action.Gather gather, Frame frame) {
    int length = rule.right().size();
    String first =
        declare(
            "int",
            "first",
            Blueprint.extendsList(rule)
                ? CodeBlock.of("firstItem($L)", frame.operand(0, length).bits())
                : CodeBlock.of("itemCount()"));
    for (Action.Entry entry : gather.entries()) {
      if (entry.position() == Action.NOWHERE) {
        out.addStatement("addItem($L, null)", entry.tag());
        continue;
      }
      Symbol symbol = rule.right().get(entry.position());
      Operand operand = frame.operand(entry.position(), length);
      if (symbol instanceof Terminal) {
        out.addStatement("addToken($L, $L)", entry.tag(), operand.token());
      } else {
        out.addStatement(
            "addItem($L, $L)",
            entry.tag(),
            blueprint
                .primitive(symbol)
                .map(kind -> Values.fromBits(kind, operand.bits()))
                .orElse(operand.object()));
      }
    }
    return declare("long", "items", CodeBlock.of("range($L, itemCount())", first));
  }

  private String declare(String type, String stem, CodeBlock value) {
    String name = stem + ++variables;
    out.addStatement("$L $L = $L", type, name, value);
    return name;
  }
}
