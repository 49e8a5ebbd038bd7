package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.grammar.Derivations;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.lr.State;
import dev.prodigram.processor.regex.CodePoints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes a small grammar's states as methods, with the lexer's first step fused in.
 *
 * <p>The methods work on the table driver's own stack and make only the moves that a first
 * character decides. For anything else, errors included, they return to the driver for one token.
 * So they change how fast a text is parsed and nothing more.
 */
final class CodedStates {
  /** More code than this costs more in compiling and warming up than it gains. */
  private static final int MAX_STATES = 200;

  /** The driver gets a turn after this many, since it is the one to notice an interrupt. */
  private static final int MAX_TURNS = 2_000;

  final Blueprint blueprint;
  final Builders builders;
  final Dispatch dispatch;
  final Scanners scanners;

  private final List<State> states;
  private final CodePoints blanks;
  private final List<Set<Integer>> predecessors;
  private final Set<Symbol> nullable;
  private final Map<Integer, Optional<ChoiceMethod.Choice>> choiceOfState = new HashMap<>();
  private final Map<String, MethodSpec> choices = new LinkedHashMap<>();
  private final List<Integer> phrases = new ArrayList<>();
  private final Map<Integer, Map<Dispatch.Case, List<Integer>>> cases = new HashMap<>();

  private CodedStates(Blueprint blueprint, Builders builders) {
    this.blueprint = blueprint;
    this.builders = builders;
    this.dispatch = new Dispatch(blueprint.plan(), blueprint.grammar().choices());
    this.scanners = new Scanners(blueprint.plan().lexicon());
    this.states = blueprint.automaton().states();
    this.blanks =
        Blanks.of(blueprint).stream()
            .map(CodePoints::of)
            .reduce(CodePoints.NONE, CodePoints::union);
    this.predecessors = blueprint.automaton().predecessors();
    this.nullable = Derivations.nullable(blueprint.grammar());
  }

  /** False if the grammar is too large, or needs the driver's care for every token. */
  static boolean suit(Blueprint blueprint) {
    boolean needsDriver =
        !blueprint.semantics().cursors().isEmpty()
            || !blueprint.semantics().external().isEmpty()
            || blueprint.semantics().layout().isPresent()
            || (!blueprint.plan().lexicon().skips().isEmpty()
                && blueprint.grammar().rules().stream()
                    .anyMatch(rule -> rule.production().noSkip()));
    return !needsDriver && blueprint.automaton().states().size() <= MAX_STATES;
  }

  static List<MethodSpec> write(Blueprint blueprint, Builders builders) {
    return new CodedStates(blueprint, builders).write();
  }

  private List<MethodSpec> write() {
    List<MethodSpec> methods = new ArrayList<>();
    CodeBlock.Builder run =
        CodeBlock.builder()
            .beginControlFlow(
                "for (int turn = 0; turn < $L && state != $L && hasRoom(); turn++)",
                MAX_TURNS,
                StateMethod.TO_DRIVER)
            .add("state = switch (state) {\n")
            .indent();
    for (State state : states) {
      if (state.forced().isPresent() || !cases(state).isEmpty()) {
        MethodSpec method = StateMethod.write(this, state);
        methods.add(method);
        run.addStatement("case $L -> $N(text)", state.index(), method);
      }
    }
    run.addStatement("default -> $L", StateMethod.TO_DRIVER)
        .unindent()
        .add("};\n")
        .endControlFlow();
    methods.add(
        0,
        MethodSpec.methodBuilder("run")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .addParameter(String.class, "text")
            .addParameter(int.class, "state")
            .addCode(run.build())
            .build());
    // Writing one phrase may call for more.
    for (int i = 0; i < phrases.size(); i++) {
      methods.add(PhraseMethod.write(this, state(phrases.get(i))));
    }
    methods.addAll(choices.values());
    if (hasBlanks()) {
      methods.add(skipBlanks());
    }
    methods.addAll(scanners.methods());
    return methods;
  }

  private MethodSpec skipBlanks() {
    return MethodSpec.methodBuilder("skipBlanks")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(int.class)
        .addParameter(String.class, "text")
        .addParameter(int.class, "at")
        .beginControlFlow("for (; at < text.length(); at++)")
        .addStatement("char c = text.charAt(at)")
        .addStatement(
            "if ($L!($L)) break",
            blanks.contains(' ') ? "c != ' ' && " : "",
            CharTests.in(blanks, false))
        .endControlFlow()
        .addStatement("return at")
        .build();
  }

  static String nameOf(String prefix, State state) {
    String inside =
        state.kernel().isEmpty() ? "Start" : state.kernel().get(0).rule().production().name();
    return prefix + Values.capitalized(inside) + "_" + state.index();
  }

  State state(int index) {
    return states.get(index);
  }

  boolean beginsPhrase(int index) {
    return PhraseMethod.begins(state(index), blueprint) && !cases(state(index)).isEmpty();
  }

  /** The name of the method for the phrase that a state begins, which is then written. */
  String methodFor(State first) {
    if (!phrases.contains(first.index())) {
      phrases.add(first.index());
    }
    return nameOf("read", first);
  }

  /** The name of the method for a state's choice, which is then written. */
  String methodFor(State state, ChoiceMethod.Choice choice) {
    CodeBlock body = ChoiceMethod.body(this, state, choice);
    return choices
        .computeIfAbsent(
            body.toString(),
            key ->
                ChoiceMethod.write(
                    "choose" + choice.symbol().name().replaceAll("\\W", "") + "_" + state.index(),
                    body))
        .name();
  }

  Optional<ChoiceMethod.Choice> choice(State state) {
    return choiceOfState.computeIfAbsent(state.index(), index -> ChoiceMethod.of(this, state));
  }

  /** The state's cases, but for those of its choice. */
  Map<Dispatch.Case, List<Integer>> ownCases(State state) {
    Map<Dispatch.Case, List<Integer>> own = new LinkedHashMap<>(cases(state));
    choice(state).ifPresent(choice -> own.keySet().removeAll(choice.cases().keySet()));
    return own;
  }

  boolean hasBlanks() {
    return !blanks.isEmpty();
  }

  Map<Dispatch.Case, List<Integer>> cases(State state) {
    return cases.computeIfAbsent(state.index(), index -> dispatch.of(state));
  }

  boolean isNullable(Symbol symbol) {
    return nullable.contains(symbol);
  }

  /** Items that must be moved among others are left to the driver. */
  boolean canReduce(Rule rule) {
    boolean nests =
        rule.left().isHelper()
            && rule.right().stream()
                .skip(Blueprint.extendsList(rule) ? 1 : 0)
                .anyMatch(Blueprint::isHelper);
    return !nests && !builders.readsStack(rule);
  }

  /** The states that can lie that many slots below any of these. */
  Set<Integer> ancestors(Set<Integer> of, int distance) {
    Set<Integer> found = of;
    for (int i = 0; i < distance; i++) {
      found =
          found.stream()
              .flatMap(state -> predecessors.get(state).stream())
              .collect(Collectors.toSet());
    }
    return found;
  }

  /** The states that the nonterminal leads to from any of these. */
  Set<Integer> targets(Set<Integer> from, Nonterminal symbol) {
    return from.stream()
        .flatMap(state -> Stream.ofNullable(states.get(state).gotos().get(symbol)))
        .collect(Collectors.toSet());
  }
}
