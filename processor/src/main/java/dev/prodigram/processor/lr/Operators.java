package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which rules have the shape of an operator. */
final class Operators {
  /** The declared nonterminals that each production is an alternative of. */
  private final Map<Production, Set<Symbol>> own = new HashMap<>();

  /** The rules that mention each helper, bar a list's mention of itself. */
  private final Map<Symbol, List<Rule>> users = new HashMap<>();

  Operators(Grammar grammar) {
    for (Rule rule : grammar.rules()) {
      if (!rule.left().isHelper()) {
        own.computeIfAbsent(rule.production(), unused -> new HashSet<>()).add(rule.left());
      }
      for (Symbol symbol : rule.right()) {
        if (symbol instanceof Nonterminal used && used.isHelper() && !used.equals(rule.left())) {
          users.computeIfAbsent(used, unused -> new ArrayList<>()).add(rule);
        }
      }
    }
  }

  /** Whether the rule is an infix or postfix form. */
  boolean beginsWithOperand(Rule rule) {
    return !rule.left().isHelper() && !rule.right().isEmpty() && isOwn(rule, rule.right().get(0));
  }

  boolean endsWithOperand(Rule rule) {
    return !rule.right().isEmpty() && isOwn(rule, last(rule));
  }

  /**
   * The prefix and infix forms whose last operand ends where this rule does: the rule itself or,
   * for a helper's rule, the forms that use the helper. None unless that is true of every use.
   */
  List<Rule> endedBy(Rule rule) {
    if (rule.right().isEmpty()) {
      return List.of();
    }
    List<Rule> forms = new ArrayList<>();
    Set<Symbol> seen = new HashSet<>();
    Deque<Rule> work = new ArrayDeque<>(List.of(rule));
    while (!work.isEmpty()) {
      Rule form = work.remove();
      if (!form.left().isHelper()) {
        if (!isOwn(form, last(rule))) {
          return List.of();
        }
        forms.add(form);
      } else if (seen.add(form.left())) {
        for (Rule user : users.getOrDefault(form.left(), List.of())) {
          if (user.right().indexOf(form.left()) != user.right().size() - 1) {
            return List.of();
          }
          work.add(user);
        }
      }
    }
    return forms;
  }

  private boolean isOwn(Rule rule, Symbol symbol) {
    return own.getOrDefault(rule.production(), Set.of()).contains(symbol);
  }

  private static Symbol last(Rule rule) {
    return rule.right().get(rule.right().size() - 1);
  }
}
