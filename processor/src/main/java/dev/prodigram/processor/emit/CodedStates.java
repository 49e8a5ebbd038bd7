package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Derivations;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes a small grammar's states as methods, with the lexer's first step fused in.
 *
 * <p>The methods work on the table driver's own stack and make only the moves that need no look at
 * the rest of it. For anything else, errors included, they return to the driver for one token. So
 * they change how fast a text is parsed and nothing more.
 */
final class CodedStates {
  /** More code than this costs more in compiling and warming up than it gains. */
  private static final int MAX_STATES = 200;

  /** The field for where the token starts that last decided a reduction. */
  static final String PEEKED = "peeked";

  final Blueprint blueprint;
  final Builders builders;
  final Dispatch dispatch;
  final Scanners scanners;
  final Lookups lookups;
  final SkipMethods skips;

  private final List<State> states;

  private final List<Set<Integer>> predecessors;
  private final Set<Symbol> nullable;
  private final boolean remembersPeek;
  private final Map<Integer, Optional<ChoiceMethod.Choice>> choiceOfState = new HashMap<>();
  private final Map<String, MethodSpec> choices = new LinkedHashMap<>();
  private final List<Integer> phrases = new ArrayList<>();

  /** The states that get a method. The driver does well enough in any other. */
  private final List<Integer> entries = new ArrayList<>();

  private final Map<Integer, Map<Dispatch.Case, List<Integer>>> cases = new HashMap<>();

  private CodedStates(Blueprint blueprint, Builders builders) {
    this.blueprint = blueprint;
    this.builders = builders;
    this.scanners = new Scanners(blueprint.plan().lexicon());
    this.dispatch = new Dispatch(blueprint.plan(), blueprint.grammar().choices(), scanners);
    this.lookups = new Lookups(blueprint);
    this.skips = new SkipMethods(blueprint);
    this.states = blueprint.automaton().states();

    this.predecessors = blueprint.automaton().predecessors();
    this.nullable = Derivations.nullable(blueprint.grammar());
    this.remembersPeek =
        !skips.methods().isEmpty()
            && states.stream()
                .filter(state -> state.forced().isEmpty())
                .flatMap(state -> cases(state).keySet().stream())
                .anyMatch(Dispatch.Reduce.class::isInstance);
  }

  /** False if the grammar is too large, or needs the driver's care for every token. */
  static boolean suit(Blueprint blueprint) {
    boolean needsDriver =
        !blueprint.semantics().cursors().isEmpty()
            || !blueprint.semantics().external().isEmpty()
            || blueprint.semantics().layout().isPresent()
            || !blueprint.grammar().lexicon().skipSets().isEmpty()
            || (!blueprint.plan().lexicon().skips().isEmpty()
                && blueprint.grammar().rules().stream().anyMatch(Rule::hasGlue));
    return !needsDriver && blueprint.automaton().states().size() <= MAX_STATES;
  }

  static void addTo(TypeSpec.Builder type, Blueprint blueprint, Builders builders) {
    CodedStates machine = new CodedStates(blueprint, builders);
    if (machine.remembersPeek) {
      type.addField(int.class, PEEKED, Modifier.PRIVATE);
    }
    type.addMethods(machine.write());
  }

  private List<MethodSpec> write() {
    states.stream()
        .filter(state -> state.forced().isEmpty() || state.index() == 0)
        .forEach(state -> enter(state.index()));
    // Writing one method may call for more, of either kind.
    Map<Integer, MethodSpec> byState = new TreeMap<>();
    for (int i = 0; i < entries.size(); i++) {
      byState.put(entries.get(i), StateMethod.write(this, state(entries.get(i))));
    }
    List<MethodSpec> methods = new ArrayList<>(List.of(run(byState)));
    methods.addAll(byState.values());
    for (int i = 0; i < phrases.size(); i++) {
      methods.add(PhraseMethod.write(this, state(phrases.get(i))));
    }
    methods.addAll(choices.values());
    methods.addAll(lookups.methods());
    methods.addAll(skips.methods());
    methods.addAll(scanners.methods());
    return methods;
  }

  private static MethodSpec run(Map<Integer, MethodSpec> byState) {
    CodeBlock.Builder body =
        CodeBlock.builder()
            .beginControlFlow("while (state >= 0 && mayGoOn())")
            .add("state = switch (state) {\n")
            .indent();
    byState.forEach((state, method) -> body.addStatement("case $L -> $N(text)", state, method));
    body.addStatement("default -> $L", StateMethod.TO_DRIVER)
        .unindent()
        .add("};\n")
        .endControlFlow();
    return MethodSpec.methodBuilder("run")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(int.class)
        .addParameter(String.class, "text")
        .addParameter(int.class, "state")
        .addCode(body.build())
        .addStatement("return state")
        .build();
  }

  /** Notes that a method may return this state, which then needs one too. */
  void enter(int index) {
    State state = state(index);
    if (state.forced().map(this::canReduce).orElseGet(() -> !cases(state).isEmpty())
        && !entries.contains(index)) {
      entries.add(index);
    }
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
    State state = state(index);
    return PhraseMethod.begins(state, this) && state.forced().isEmpty() && !cases(state).isEmpty();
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

  Map<Dispatch.Case, List<Integer>> cases(State state) {
    return cases.computeIfAbsent(state.index(), index -> dispatch.of(state));
  }

  /** Whether the text before a token that decides a reduction is skipped only once. */
  boolean remembersPeek() {
    return remembersPeek;
  }

  /** The offset from which a state must skip, given the end of the last token. */
  String skipFrom(State state, String end) {
    boolean followsReduction =
        state.kernel().stream()
            .anyMatch(
                item ->
                    item.dot() > 0
                        && item.rule().right().get(item.dot() - 1) instanceof Nonterminal);
    return remembersPeek && followsReduction
        ? "(" + PEEKED + " > " + end + " ? " + PEEKED + " : " + end + ")"
        : end;
  }

  boolean isNullable(Symbol symbol) {
    return nullable.contains(symbol);
  }

  /** Items that must be moved among others are left to the driver. */
  boolean canReduce(Rule rule) {
    boolean nests =
        blueprint.action(rule) instanceof Action.Gather gather
            && gather.entries().stream().anyMatch(entry -> Blueprint.nests(rule, entry));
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
