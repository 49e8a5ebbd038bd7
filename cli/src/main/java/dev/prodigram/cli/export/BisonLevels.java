package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Choices.Fixity;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.FlatLevels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A grammar's declared choices as Yacc's levels. Yacc's rule is coarser, so the automaton that
 * these levels give is built and compared with the grammar's own.
 */
final class BisonLevels {
  private static final int SHIFTED_RULES = 0;
  private static final int REDUCED_TOKENS = 1;

  final List<Fixity> fixities = new ArrayList<>(List.of(Fixity.PREFIX, Fixity.PREFIX));
  final Map<Rule, Integer> rules = new LinkedHashMap<>();
  final Map<Terminal, Integer> tokens = new LinkedHashMap<>();

  /** Whether conflicts are left that the grammar's own parser decides while it runs. */
  final boolean needsGlr;

  private final Grammar grammar;

  BisonLevels(Grammar grammar, Set<String> notes) {
    this.grammar = grammar;
    FlatLevels declared = FlatLevels.of(grammar);
    int base = fixities.size();
    declared.rules().forEach((rule, level) -> rules.put(rule, base + level));
    declared.tokens().forEach((token, level) -> tokens.put(token, base + level));
    fixities.addAll(declared.fixities());
    fixities.addAll(List.of(Fixity.PREFIX, Fixity.PREFIX));
    Automaton own = AutomatonBuilder.build(grammar);
    needsGlr = !own.conflicts().isEmpty();
    List<Disagreement> left = Disagreement.between(own, build());
    if (!left.isEmpty()) {
      left.forEach(this::settle);
      left = Disagreement.between(own, build());
    }
    for (Disagreement place : left) {
      Stream.of(place.made(), place.meant())
          .flatMap(moves -> Disagreement.reduced(moves).stream())
          .findFirst()
          .map(rule -> Messages.decidedOtherwise(rule.production().name(), place.token().name()))
          .ifPresent(notes::add);
    }
  }

  /** Says a preference with levels outside the declared ones, for what has no level yet. */
  private void settle(Disagreement place) {
    if (place.meant().size() != 1 || !Disagreement.shifts(place.made())) {
      return;
    }
    boolean shifts = Disagreement.shifts(place.meant());
    int top = fixities.size() - 1;
    tokens.putIfAbsent(place.token(), shifts ? top - 1 : REDUCED_TOKENS);
    Disagreement.reduced(shifts ? place.made() : place.meant())
        .forEach(rule -> rules.putIfAbsent(rule, shifts ? SHIFTED_RULES : top));
  }

  /** The automaton that Bison builds. There each rule is a production of its own. */
  private Automaton build() {
    List<Choices.Level> levels =
        fixities.stream()
            .map(it -> new Choices.Level(it, new ArrayList<>(), new ArrayList<>()))
            .toList();
    tokens.forEach((token, level) -> levels.get(level).operators().add(token));
    Set<Production> scope = new LinkedHashSet<>();
    List<Rule> separate = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      var production =
          new Production(
              rule.index(),
              rule.production().name(),
              "",
              Production.Kind.NODE,
              false,
              grammar.origin());
      separate.add(new Rule(rule.index(), rule.left(), rule.right(), List.of(production)));
      Integer level = rules.get(rule);
      if (level != null) {
        levels.get(level).productions().add(production);
        scope.add(production);
      }
    }
    var table = new Choices.Table(grammar.origin(), levels, true, scope);
    return AutomatonBuilder.build(
        new Grammar(
            grammar.origin(),
            grammar.terminals(),
            grammar.nonterminals(),
            separate,
            grammar.start(),
            grammar.lexicon(),
            new Choices(List.of(table), Map.of())));
  }
}
