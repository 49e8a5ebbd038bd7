package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which rules have the shape of an operator. */
final class Operators {
  /** The declared nonterminals that each production is an alternative of. */
  private final Map<Production, BitSet> own = new HashMap<>();

  /** The rules that mention each helper, bar a list's mention of itself. */
  private final Map<Symbol, List<Rule>> users = new HashMap<>();

  private final Grammar grammar;

  /** Each rule as its production and its symbols. Few grammars need them. */
  private final Set<List<Object>> forms = new HashSet<>();

  private final Set<Symbol> prefixes = new HashSet<>();

  Operators(Grammar grammar) {
    this.grammar = grammar;
    for (Rule rule : grammar.rules()) {
      if (!rule.left().isHelper()) {
        own.computeIfAbsent(rule.production(), unused -> new BitSet()).set(rule.left().original());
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

  /** The position at which the rule's operator begins. */
  int start(Rule rule) {
    return beginsWithOperand(rule) ? 1 : 0;
  }

  /**
   * The positions after the start whose token may stand for the whole operator: one after an
   * optional part, and each word of a phrase such as {@code not in} or {@code ! in}.
   */
  List<Integer> laterSigns(Rule rule) {
    indexForms();
    List<Symbol> right = rule.right();
    int start = start(rule);
    List<Integer> positions = new ArrayList<>();
    boolean isPhrase = true;
    for (int at = start + 1; at < right.size(); at++) {
      Symbol before = right.get(at - 1);
      if (isOwn(rule, before) || isOwn(rule, right.get(at))) {
        break;
      }
      isPhrase &= isWord(before) || prefixes.contains(before);
      if (isOptional(rule, start, at)) {
        isPhrase = true;
        positions.add(at);
      } else if (isPhrase && isWord(right.get(at))) {
        positions.add(at);
      }
    }
    return positions;
  }

  /** Whether the production also has a form without the symbols in that range. */
  boolean isOptional(Rule rule, int from, int to) {
    indexForms();
    List<Symbol> shorter = new ArrayList<>(rule.right());
    shorter.subList(from, to).clear();
    return forms.contains(form(rule, shorter));
  }

  private void indexForms() {
    if (forms.isEmpty()) {
      for (Rule rule : grammar.rules()) {
        forms.add(form(rule, rule.right()));
        if (rule.right().size() == 2 && !beginsWithOperand(rule) && endsWithOperand(rule)) {
          prefixes.add(rule.right().get(0));
        }
      }
    }
  }

  private static List<Object> form(Rule rule, List<Symbol> right) {
    return List.of(
        rule.production(),
        right.stream()
            .map(it -> it instanceof Nonterminal n ? ~n.original() : it.index())
            .toList());
  }

  private boolean isWord(Symbol symbol) {
    return symbol instanceof Terminal token
        && grammar.lexicon().token(token).spelling() instanceof Lexicon.Literal literal
        && literal.text().codePoints().anyMatch(Character::isLetter);
  }

  boolean isOwn(Rule rule, Symbol symbol) {
    BitSet types = own.get(rule.production());
    return types != null && symbol instanceof Nonterminal type && types.get(type.original());
  }

  private static Symbol last(Rule rule) {
    return rule.right().get(rule.right().size() - 1);
  }
}
