package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Where a grammar's {@code @Precedence} tables put its rules. */
public final class OperatorLevels {
  final Items items;
  final FirstSets first;
  final Operators shapes;
  private final List<Levels> tables;

  public OperatorLevels(Grammar grammar) {
    items = new Items(grammar);
    first = new FirstSets(items);
    shapes = new Operators(grammar);
    tables =
        grammar.choices().tables().stream()
            .map(table -> new Levels(table, items, first, shapes))
            .toList();
  }

  /** The rule's level in the table at that index. Higher binds tighter. */
  public OptionalInt level(int table, Rule rule) {
    int level = tables.get(table).ofRule(rule);
    return level == Levels.NONE ? OptionalInt.empty() : OptionalInt.of(level);
  }

  /** The type that stands where the rule's operator would, unless that is an operand or a list. */
  public Optional<Nonterminal> operatorType(Rule rule) {
    return !rule.left().isHelper()
            && rule.right().size() > 1
            && isOperator(rule)
            && rule.right().get(shapes.start(rule)) instanceof Nonterminal type
            && !type.isHelper()
            && !shapes.isOwn(rule, type)
        ? Optional.of(type)
        : Optional.empty();
  }

  /** The tokens that can begin the rule's operator. */
  public List<Terminal> openers(Rule rule) {
    return first.ofRest(items.item(rule, shapes.start(rule))).stream()
        .mapToObj(items.grammar.terminals()::get)
        .toList();
  }

  /** The level that the rule would have if its operator were this rule of its operator's type. */
  OptionalInt levelWith(int table, Rule rule, Rule spelling) {
    int level = tables.get(table).ofOpeners(rule, first.ofRest(items.item(spelling, 0)));
    return level == Levels.NONE
            || !items.grammar.choices().tables().get(table).scope().contains(rule.production())
        ? OptionalInt.empty()
        : OptionalInt.of(level);
  }

  /** Whether the rule begins or ends with an operand, so that its level can matter. */
  public boolean isOperator(Rule rule) {
    return shapes.beginsWithOperand(rule) || shapes.endsWithOperand(rule);
  }

  /** The tokens that would give the rule a level if a table listed them, bar optional ones. */
  public List<Terminal> signs(Rule rule) {
    int start = shapes.start(rule);
    List<Integer> positions = new ArrayList<>(List.of(start));
    for (int later : shapes.laterSigns(rule)) {
      if (shapes.isOptional(rule, start, later)) {
        positions.clear();
      }
      positions.add(later);
    }
    return positions.stream()
        .map(rule.right()::get)
        .filter(Terminal.class::isInstance)
        .map(Terminal.class::cast)
        .toList();
  }

  /** Compares ending one rule with going on in another. */
  Verdict compare(Rule ending, Rule continued) {
    return tableOf(ending, continued)
        .map(it -> it.compare(it.ofRule(ending), it.ofRule(continued)))
        .orElse(Verdict.UNSETTLED);
  }

  /** By how many levels one rule binds tighter than the other, if some table has both. */
  Optional<Integer> lead(Rule one, Rule other) {
    return tableOf(one, other).map(it -> it.ofRule(one) - it.ofRule(other));
  }

  private Optional<Levels> tableOf(Rule one, Rule other) {
    return tables.stream()
        .filter(it -> it.ofRule(one) != Levels.NONE && it.ofRule(other) != Levels.NONE)
        .findFirst();
  }
}
