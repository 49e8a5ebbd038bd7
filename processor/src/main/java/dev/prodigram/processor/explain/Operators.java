package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.OperatorLevels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells which disputes are between operators, and which operators have no level. */
final class Operators {
  private final Grammar grammar;
  private final OperatorLevels levels;
  private final boolean yacc;
  private final Map<Production, Set<Integer>> lefts = new HashMap<>();
  private final Map<Production, List<Rule>> forms = new HashMap<>();

  /** For each helper, the first rule that ends with it. */
  private final Map<Symbol, Rule> enders = new HashMap<>();

  private final Map<Rule, Operator> known = new HashMap<>();
  private final Map<Operator, BitSet> rankingTables = new HashMap<>();

  Operators(Grammar grammar, Dialect dialect) {
    this.grammar = grammar;
    levels = new OperatorLevels(grammar);
    yacc = dialect != Dialect.JAVA;
    for (Rule rule : grammar.rules()) {
      if (!rule.left().isHelper()) {
        lefts
            .computeIfAbsent(rule.production(), key -> new HashSet<>())
            .add(rule.left().original());
        forms.computeIfAbsent(rule.production(), key -> new ArrayList<>()).add(rule);
      }
      if (!rule.right().isEmpty() && last(rule) instanceof Nonterminal it && it.isHelper()) {
        enders.putIfAbsent(it, rule);
      }
    }
  }

  /**
   * The operator that ends, then those that would begin with its last operand; or nothing if the
   * dispute is not only between operators.
   *
   * @param takers the kernel items that go on with the dispute's token
   */
  List<Operator> in(Dispute dispute, List<Item> takers) {
    Rule ending = dispute.first().rule();
    Rule form = ending;
    for (int i = 0; form.left().isHelper() && i < enders.size(); i++) {
      form = enders.getOrDefault(form.left(), form);
    }
    if (takers.isEmpty()
        || ending.right().isEmpty()
        || !isOperand(form, last(ending))
        || !takers.stream().allMatch(item -> item.dot() == 1 && beginsWithOperand(item.rule()))) {
      return List.of();
    }
    List<Operator> operators = new ArrayList<>();
    operators.add(yacc ? operator(form, lastToken(ending)) : operator(form));
    for (Item item : takers) {
      Rule rule = item.rule();
      operators.add(yacc ? operator(rule, Optional.of(dispute.lookahead())) : operator(rule));
    }
    return operators;
  }

  /** Those of the operators that are missing from the table that has most of them. */
  List<Operator> unranked(List<Operator> operators) {
    List<Operator> fewest = operators;
    for (int i = 0; i < grammar.choices().tables().size(); i++) {
      int table = i;
      List<Operator> missing =
          operators.stream()
              .filter(it -> !rankingTables.computeIfAbsent(it, this::tablesRanking).get(table))
              .toList();
      fewest = missing.size() < fewest.size() ? missing : fewest;
    }
    return fewest;
  }

  private boolean isOperand(Rule form, Symbol symbol) {
    return !form.left().isHelper()
        && form.right().size() > 1
        && symbol instanceof Nonterminal type
        && lefts.getOrDefault(form.production(), Set.of()).contains(type.original());
  }

  private boolean beginsWithOperand(Rule rule) {
    return isOperand(rule, rule.right().get(0));
  }

  private Operator operator(Rule rule) {
    return known.computeIfAbsent(rule, this::bySign);
  }

  /**
   * Of an operator's words the best known one stands for it, as {@code in} does for {@code not in}.
   */
  private Operator bySign(Rule rule) {
    List<Operator> bySigns =
        levels.signs(rule).stream().map(sign -> operator(rule, Optional.of(sign))).toList();
    return bySigns.stream()
        .filter(it -> Convention.knows(it, grammar.lexicon()))
        .findFirst()
        .or(
            () ->
                bySigns.stream()
                    .filter(
                        it -> bySigns.size() == 1 || !Convention.isNegation(it, grammar.lexicon()))
                    .findFirst())
        .orElseGet(() -> operator(rule, Optional.empty()));
  }

  private Operator operator(Rule rule, Optional<Terminal> token) {
    Operator.Form form = Operator.Form.PREFIX;
    if (beginsWithOperand(rule)) {
      form = isOperand(rule, last(rule)) ? Operator.Form.INFIX : Operator.Form.POSTFIX;
    }
    return new Operator(
        form, token, rule, token.map(it -> site(rule, it)).orElse(rule.production()));
  }

  private static Symbol last(Rule rule) {
    return rule.right().get(rule.right().size() - 1);
  }

  static Optional<Terminal> lastToken(Rule rule) {
    return rule.right().stream()
        .filter(Terminal.class::isInstance)
        .map(Terminal.class::cast)
        .reduce((earlier, later) -> later);
  }

  /** The inlined constant that never occurs without the token, or else the production. */
  private Production site(Rule rule, Terminal token) {
    for (Production constant : rule.owners().subList(1, rule.owners().size())) {
      if (forms.getOrDefault(rule.production(), List.of()).stream()
          .allMatch(form -> !form.owners().contains(constant) || form.right().contains(token))) {
        return constant;
      }
    }
    return rule.production();
  }

  private BitSet tablesRanking(Operator operator) {
    BitSet ranking = new BitSet();
    List<Choices.Table> tables = grammar.choices().tables();
    for (int i = 0; i < tables.size(); i++) {
      ranking.set(
          i,
          tables.get(i).scope().contains(operator.production())
              && (yacc
                  ? lists(tables.get(i), operator)
                  : levels.level(i, operator.rule()).isPresent()));
    }
    return ranking;
  }

  /** Yacc's rule asks only whether the token, or the production's name, is listed. */
  private static boolean lists(Choices.Table table, Operator operator) {
    return table.levels().stream()
        .anyMatch(
            level ->
                !Collections.disjoint(level.productions(), operator.rule().owners())
                    || operator.token().filter(level.operators()::contains).isPresent());
  }
}
