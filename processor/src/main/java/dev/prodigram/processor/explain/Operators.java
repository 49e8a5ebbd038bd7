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
import dev.prodigram.processor.lr.Openers;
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
  private final Openers openers;
  private final boolean yacc;
  private final Map<Production, Set<Symbol>> lefts = new HashMap<>();
  private final Map<Production, List<Rule>> forms = new HashMap<>();

  /** For each helper, the first rule that ends with it. */
  private final Map<Symbol, Rule> enders = new HashMap<>();

  private final Map<Rule, Operator> known = new HashMap<>();
  private final Map<Operator, BitSet> rankingTables = new HashMap<>();

  Operators(Grammar grammar, Openers openers, Dialect dialect) {
    this.grammar = grammar;
    this.openers = openers;
    yacc = dialect != Dialect.JAVA;
    for (Rule rule : grammar.rules()) {
      if (!rule.left().isHelper()) {
        lefts.computeIfAbsent(rule.production(), key -> new HashSet<>()).add(rule.left());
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
        && lefts.getOrDefault(form.production(), Set.of()).contains(symbol);
  }

  private boolean beginsWithOperand(Rule rule) {
    return isOperand(rule, rule.right().get(0));
  }

  private Operator operator(Rule rule) {
    Symbol symbol = rule.right().get(beginsWithOperand(rule) ? 1 : 0);
    Optional<Terminal> token = symbol instanceof Terminal it ? Optional.of(it) : Optional.empty();
    return known.computeIfAbsent(rule, key -> operator(key, token));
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
              && tables.get(i).levels().stream().anyMatch(level -> ranks(level, operator)));
    }
    return ranking;
  }

  /** An operator that is a nonterminal is on a level if all tokens that can begin it are. */
  private boolean ranks(Choices.Level level, Operator operator) {
    boolean isPrefix = operator.form() == Operator.Form.PREFIX;
    BitSet missing = new BitSet();
    operator
        .token()
        .ifPresentOrElse(
            token -> missing.set(token.index()),
            () -> missing.or(openers.of(new Item(operator.rule(), isPrefix ? 0 : 1))));
    level.operators().forEach(token -> missing.clear(token.index()));
    Choices.Fixity unfit = isPrefix ? Choices.Fixity.POSTFIX : Choices.Fixity.PREFIX;
    return !Collections.disjoint(level.productions(), operator.rule().owners())
        || (missing.isEmpty() && (yacc || level.fixity() != unfit));
  }
}
