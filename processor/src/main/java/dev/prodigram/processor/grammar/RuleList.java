package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The nonterminals and rules made so far, each at its index. */
final class RuleList {
  private static final int MAX_RULES = 20_000;

  /** One generated method collects a rule's values, and the JVM limits a method's size. */
  private static final int MAX_FEEDS = 1_500;

  final List<Nonterminal> nonterminals = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  final List<Action> actions = new ArrayList<>();

  Nonterminal addNonterminal(String name, Nonterminal.Role role) {
    Nonterminal nonterminal = new Nonterminal(nonterminals.size(), name, role);
    nonterminals.add(nonterminal);
    return nonterminal;
  }

  void addRule(
      Nonterminal left,
      List<Symbol> right,
      Set<Integer> touching,
      List<Production> owners,
      Action action) {
    if (rules.size() == MAX_RULES) {
      throw new Mistake(Code.TOO_LARGE, owners.get(0).origin(), Messages.tooManyRules(MAX_RULES));
    }
    if (action instanceof Action.Build build && build.feeds().size() > MAX_FEEDS) {
      throw new Mistake(
          Code.TOO_LARGE, owners.get(0).origin(), Messages.tooManyValues(owners.get(0), MAX_FEEDS));
    }
    rules.add(new Rule(rules.size(), left, List.copyOf(right), owners, Set.copyOf(touching)));
    actions.add(action);
  }
}
