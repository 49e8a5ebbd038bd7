package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.emit.Frame.Held;
import dev.prodigram.processor.grammar.Action;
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
import java.util.stream.Collectors;

/** Writes one state's method, by running the automaton on what is known at compile time. */
final class StateWriter {
  /** What a method returns to have the table driver take the next token. */
  static final int TO_DRIVER = -1;

  /** The runtime keeps this many slots free, so no method may make more moves in a row. */
  private static final int MAX_STEPS = 8;

  /**
   * A state with more cases than this only shifts or reduces once, so that its method stays small.
   */
  private static final int MAX_CASES_TO_FOLLOW = 12;

  private final CodedStates machine;
  private final Blueprint blueprint;
  private final CodeBlock.Builder out = CodeBlock.builder();
  private int variables;

  private StateWriter(CodedStates machine) {
    this.machine = machine;
    this.blueprint = machine.blueprint;
  }

  static CodeBlock write(CodedStates machine, State state) {
    StateWriter writer = new StateWriter(machine);
    writer.out.addStatement("int top = top()").addStatement("int end = end(top)");
    writer.act(state, new Frame(0, Set.of(state.index()), List.of(), "end", 0));
    return writer.out.build();
  }

  private void act(State state, Frame frame) {
    if (state.forced().isPresent()) {
      reduce(state.forced().get(), frame);
      return;
    }
    Map<Dispatch.Case, List<Integer>> cases = machine.cases(state);
    int steps = cases.size() > MAX_CASES_TO_FOLLOW ? MAX_STEPS - 1 : frame.steps();
    Frame inCase = new Frame(frame.popped(), frame.bases(), frame.held(), frame.end(), steps);
    String at =
        declare(
            "int",
            "at",
            CodeBlock.of(machine.hasBlanks() ? "skipBlanks(text, $L)" : "$L", frame.end()));
    out.beginControlFlow("switch ($1L < text.length() ? text.charAt($1L) : -1)", at);
    cases.forEach(
        (each, characters) -> {
          out.beginControlFlow(
              "case $L ->",
              characters.stream().map(CharTests::constant).collect(Collectors.joining(", ")));
          if (each instanceof Dispatch.Reduce reduce) {
            reduce(reduce.rule(), inCase);
          } else {
            ((Dispatch.Shift) each).tokens().forEach(token -> shift(state, token, at, inCase));
          }
          out.endControlFlow();
        });
    out.add("default -> {}\n").endControlFlow();
    leave(frame, Integer.toString(TO_DRIVER));
  }

  private void shift(State state, Terminal token, String at, Frame frame) {
    Optional<String> literal = machine.dispatch.literal(token);
    List<CodeBlock> conditions = new ArrayList<>();
    String end;
    if (literal.isPresent()) {
      end = at + " + " + literal.get().length();
      if (literal.get().length() > 1) {
        conditions.add(CodeBlock.of("text.startsWith($S, $L)", literal.get(), at));
      }
      if (blueprint.plan().boundaries().containsKey(token)) {
        conditions.add(CodeBlock.of("endsKeyword($L, $L)", token.index(), end));
      }
    } else {
      end = declare("int", "end", CodeBlock.of("$N(text, $L)", machine.scanners.of(token), at));
      conditions.add(CodeBlock.of("$L >= 0", end));
    }
    int target = ((Move.Shift) requireNonNull(state.moves().get(token)).get(0)).target();
    if (!conditions.isEmpty()) {
      out.beginControlFlow("if ($L)", CodeBlock.join(conditions, " && "));
    }
    enter(target, frame.push(new Held(token, Integer.toString(target), at, end, "")));
    if (!conditions.isEmpty()) {
      out.endControlFlow();
    }
  }

  /** Goes on into a state if there is only one way on from it, and otherwise returns it. */
  private void enter(int index, Frame frame) {
    State state = blueprint.automaton().states().get(index);
    boolean hasOneWay =
        state.forced().isPresent()
            || (state.moves().size() == 1 && !machine.cases(state).isEmpty());
    if (hasOneWay && frame.steps() < MAX_STEPS) {
      act(state, frame);
    } else {
      leave(frame, Integer.toString(index));
    }
  }

  private void reduce(Rule rule, Frame frame) {
    if (!machine.canReduce(rule)) {
      leave(frame, Integer.toString(TO_DRIVER));
      return;
    }
    int length = rule.right().size();
    String start = declare("int", "start", CodeBlock.of("$L", start(rule, frame, 0)));
    String value =
        blueprint.action(rule) instanceof Action.Gather gather
            ? gather(rule, gather, frame)
            : build(rule, start, frame);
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
      String target =
          declare(
              "int", "state", CodeBlock.of("target($L, $L)", below.slot(0), rule.left().index()));
      leave(below.push(new Held(rule.left(), target, start, frame.end(), value)), target);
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

  /** Puts the held symbols on the real stack, and returns. */
  private void leave(Frame frame, String result) {
    for (int i = 0; i < frame.held().size(); i++) {
      Held held = frame.held().get(i);
      String slot = frame.slot(i + 1);
      out.addStatement("put($L, $L, $L, $L)", slot, held.state(), held.start(), held.end());
      if (held.symbol() instanceof Nonterminal) {
        boolean isBits =
            Blueprint.isHelper(held.symbol()) || blueprint.primitive(held.symbol()).isPresent();
        out.addStatement(isBits ? "setBits($L, $L)" : "setValue($L, $L)", slot, held.value());
      }
    }
    if (frame.held().size() != frame.popped()) {
      out.addStatement("setTop($L)", frame.slot(frame.held().size()));
    }
    out.addStatement("return $L", result);
  }

  private String declare(String type, String stem, CodeBlock value) {
    String name = stem + ++variables;
    out.addStatement("$L $L = $L", type, name, value);
    return name;
  }
}
