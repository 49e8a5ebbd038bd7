package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Choices.Fixity;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The levels that one {@code @Precedence} gives to rules and tokens. Higher binds tighter. */
final class Levels {
  static final int NONE = -1;
  private static final int UNKNOWN = -2;

  private final Choices.Table table;
  private final Items items;
  private final FirstSets first;
  private final Operators operators;
  private final Map<Production, Integer> named = new HashMap<>();

  /** A token may be on several levels, as {@code '-'} is. */
  private final Map<Integer, List<Integer>> listed = new HashMap<>();

  private final int[] known;

  Levels(Choices.Table table, Items items, FirstSets first, Operators operators) {
    this.table = table;
    this.items = items;
    this.first = first;
    this.operators = operators;
    known = new int[items.grammar.rules().size()];
    Arrays.fill(known, UNKNOWN);
    for (int level = 0; level < table.levels().size(); level++) {
      for (Production production : table.levels().get(level).productions()) {
        named.putIfAbsent(production, level);
      }
      for (Terminal operator : table.levels().get(level).operators()) {
        listed.computeIfAbsent(operator.index(), unused -> new ArrayList<>()).add(level);
      }
    }
  }

  boolean isYacc() {
    return table.yacc();
  }

  int ofRule(Rule rule) {
    if (known[rule.index()] == UNKNOWN) {
      known[rule.index()] = find(rule);
    }
    return known[rule.index()];
  }

  /** The token's level as Yacc sees it. */
  int ofToken(int token) {
    return ofToken(token, fixity -> true, fixity -> true);
  }

  /** Compares ending a rule on one level with reading on at another. */
  Verdict compare(int ending, int readingOn) {
    if (ending != readingOn) {
      return ending > readingOn ? Verdict.FIRST_WINS : Verdict.SECOND_WINS;
    }
    return switch (fixity(ending)) {
      case LEFT -> Verdict.FIRST_WINS;
      case RIGHT -> Verdict.SECOND_WINS;
      case NONASSOC -> Verdict.BOTH_LOSE;
      case PREFIX, POSTFIX -> Verdict.UNSETTLED;
    };
  }

  private int find(Rule rule) {
    if (!table.scope().contains(rule.production())) {
      return NONE;
    }
    // Inlined constants come after the first owner, and are more specific.
    for (int at = 1; at <= rule.owners().size(); at++) {
      Integer level = named.get(rule.owners().get(at % rule.owners().size()));
      if (level != null) {
        return level;
      }
    }
    return table.yacc() ? ofLastToken(rule) : ofOperator(rule);
  }

  private int ofLastToken(Rule rule) {
    return rule.right().stream()
        .filter(Terminal.class::isInstance)
        .reduce((earlier, later) -> later)
        .map(token -> ofToken(token.index()))
        .orElse(NONE);
  }

  /** An operator of several tokens has the level of the first that has one. */
  private int ofOperator(Rule rule) {
    int level = ofSymbol(rule, operators.start(rule));
    return level != NONE
        ? level
        : operators.laterSigns(rule).stream()
            .map(position -> ofSymbol(rule, position))
            .filter(found -> found != NONE)
            .findFirst()
            .orElse(NONE);
  }

  private int ofSymbol(Rule rule, int position) {
    return ofOpeners(rule, first.ofRest(items.item(rule, position)));
  }

  /** The level of a rule whose operator begins with these tokens, if all of them have the same. */
  int ofOpeners(Rule rule, BitSet tokens) {
    boolean prefix = !operators.beginsWithOperand(rule);
    boolean postfix = !operators.endsWithOperand(rule);
    Predicate<Fixity> allowed = fixity -> fixity != (prefix ? Fixity.POSTFIX : Fixity.PREFIX);
    Predicate<Fixity> best =
        fixity -> prefix ? fixity == Fixity.PREFIX : postfix == (fixity == Fixity.POSTFIX);
    return tokens.stream()
        .map(token -> ofToken(token, allowed, best))
        .reduce((one, other) -> one == other ? one : NONE)
        .orElse(NONE);
  }

  private int ofToken(int token, Predicate<Fixity> allowed, Predicate<Fixity> best) {
    int found = NONE;
    for (int level : listed.getOrDefault(token, List.of())) {
      if (allowed.test(fixity(level))) {
        if (best.test(fixity(level))) {
          return level;
        }
        found = found == NONE ? level : found;
      }
    }
    return found;
  }

  private Fixity fixity(int level) {
    return table.levels().get(level).fixity();
  }
}
