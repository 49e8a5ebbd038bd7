package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the method that reads one nonterminal of many alternatives, each a token or a phrase.
 *
 * <p>Such a nonterminal is wanted in many states. With a copy of its cases in each, methods would
 * grow past what HotSpot inlines into one.
 */
final class ChoiceMethod implements Exits {
  private static final int MIN_CASES = 3;
  private static final int MAX_CHAIN = 4;

  /** The cases of a state that lead straight to a value of the nonterminal. */
  record Choice(Nonterminal symbol, Map<Dispatch.Case, List<Integer>> cases) {}

  private final Blueprint blueprint;
  private final Nonterminal symbol;

  private ChoiceMethod(Blueprint blueprint, Nonterminal symbol) {
    this.blueprint = blueprint;
    this.symbol = symbol;
  }

  /** The choice that takes most of the state's cases, if any takes enough. */
  static Optional<Choice> of(CodedStates machine, State state) {
    List<Choice> choices = new ArrayList<>();
    for (Nonterminal symbol : state.gotos().keySet()) {
      Map<Dispatch.Case, List<Integer>> cases = new LinkedHashMap<>(machine.cases(state));
      cases
          .keySet()
          .removeIf(
              each ->
                  !(each instanceof Dispatch.Shift shift
                      && shift.tokens().stream()
                          .allMatch(token -> leadsTo(symbol, machine, state, token))));
      choices.add(new Choice(symbol, cases));
    }
    return choices.stream()
        .filter(
            choice ->
                choice.cases().size() >= MIN_CASES && !machine.blueprint.isBits(choice.symbol()))
        .max(Comparator.comparingInt(choice -> choice.cases().size()));
  }

  private static boolean leadsTo(
      Nonterminal wanted, CodedStates machine, State from, Terminal token) {
    State at =
        machine.state(((Move.Shift) requireNonNull(from.moves().get(token)).get(0)).target());
    for (int step = 0; step < MAX_CHAIN; step++) {
      boolean isPhrase = step == 0 && machine.beginsPhrase(at.index());
      if (!isPhrase
          && at.forced()
              .filter(rule -> rule.right().size() == 1 && machine.canReduce(rule))
              .isEmpty()) {
        return false;
      }
      Nonterminal built = (isPhrase ? at.kernel().get(0).rule() : at.forced().get()).left();
      if (built.equals(wanted)) {
        return true;
      }
      at = machine.state(requireNonNull(from.gotos().get(built)));
    }
    return false;
  }

  /** The method's body, which is the same for most states that have the choice. */
  static CodeBlock body(CodedStates machine, State state, Choice choice) {
    CodeBlock.Builder out = CodeBlock.builder();
    new StateWriter(machine, new ChoiceMethod(machine.blueprint, choice.symbol()), out)
        .choose(
            state,
            choice.cases(),
            "at",
            new Frame(0, Set.of(state.index()), List.of(), "at", 0),
            () -> {});
    return out.addStatement("return suspend(top)").build();
  }

  static MethodSpec write(String name, CodeBlock body) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .returns(Object.class)
            .addParameter(String.class, "text");
    Stream.of("top", "at", "depth").forEach(parameter -> method.addParameter(int.class, parameter));
    return method.addCode(body).build();
  }

  @Override
  public String nesting() {
    return "depth";
  }

  @Override
  public void goTo(int state, Frame frame, CodeBlock.Builder out) {
    frame.leave(blueprint, suspension(), out);
  }

  @Override
  public String suspension() {
    return "SUSPENDED";
  }

  @Override
  public boolean isResult(Nonterminal built, int heldBelow) {
    return built.equals(symbol);
  }
}
