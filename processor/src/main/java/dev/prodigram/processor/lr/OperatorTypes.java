package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Splits a rule whose operator is a type with tokens on several levels, as in {@code left op right}
 * where {@code op} is a record. Each level gets a rule, and a copy of the type with its tokens.
 */
public final class OperatorTypes {
  private final Grammar written;
  private final OperatorLevels levels;
  private final List<Nonterminal> nonterminals;
  private final List<Rule> rules;
  private final List<Rule> originals;
  private final Map<List<Rule>, Nonterminal> copies = new HashMap<>();

  private OperatorTypes(Grammar written) {
    this.written = written;
    levels = new OperatorLevels(written);
    nonterminals = new ArrayList<>(written.nonterminals());
    rules = new ArrayList<>(written.rules());
    originals = new ArrayList<>(written.rules());
  }

  /** Splits the rules that have a part in one of the automaton's conflicts. */
  public static Specialization split(Automaton automaton) {
    OperatorTypes types = new OperatorTypes(automaton.grammar());
    automaton.conflicts().stream()
        .map(Conflict::state)
        .distinct()
        .flatMap(state -> automaton.states().get(state).kernel().stream())
        .map(Item::rule)
        .distinct()
        .forEach(types::split);
    return new Specialization(
        types.written.with(List.copyOf(types.nonterminals), List.copyOf(types.rules)),
        List.copyOf(types.originals));
  }

  private void split(Rule rule) {
    Optional<Nonterminal> type = levels.operatorType(rule);
    if (type.isEmpty() || levels.lead(rule, rule).isPresent()) {
      return;
    }
    for (int table = 0; table < written.choices().tables().size(); table++) {
      Map<OptionalInt, List<Rule>> byLevel = new LinkedHashMap<>();
      for (Rule spelling : written.rules()) {
        if (spelling.left().equals(type.get())) {
          byLevel
              .computeIfAbsent(levels.levelWith(table, rule, spelling), it -> new ArrayList<>())
              .add(spelling);
        }
      }
      if (byLevel.size() > 1) {
        replace(rule, type.get(), List.copyOf(byLevel.values()));
        return;
      }
    }
  }

  private void replace(Rule rule, Nonterminal type, List<List<Rule>> groups) {
    for (int i = 0; i < groups.size(); i++) {
      List<Symbol> right = new ArrayList<>(rule.right());
      right.set(
          levels.shapes.start(rule), copies.computeIfAbsent(groups.get(i), it -> copy(type, it)));
      if (i == 0) {
        rules.set(rule.index(), rule.copy(rule.index(), rule.left(), right));
      } else {
        add(rule, rule.left(), right);
      }
    }
  }

  private Nonterminal copy(Nonterminal type, List<Rule> spellings) {
    Nonterminal copy = type.copy(nonterminals.size());
    nonterminals.add(copy);
    spellings.forEach(spelling -> add(spelling, copy, spelling.right()));
    return copy;
  }

  private void add(Rule original, Nonterminal left, List<Symbol> right) {
    rules.add(original.copy(rules.size(), left, right));
    originals.add(original);
  }
}
