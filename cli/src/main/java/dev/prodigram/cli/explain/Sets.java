package dev.prodigram.cli.explain;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Which nonterminals are nullable, and their FIRST and FOLLOW sets, by terminal index. */
public final class Sets {
  final Grammar grammar;

  /** The rule {@code $start -> start}, which is not among the grammar's. */
  final Rule augmented;

  private final BitSet nullable = new BitSet();
  private final List<BitSet> first;
  private final List<BitSet> follow;
  private final List<List<Rule>> rules;

  public Sets(Grammar grammar) {
    this.grammar = grammar;
    int count = grammar.nonterminals().size();
    augmented =
        new Rule(
            -1,
            new Nonterminal(count, "$start", Nonterminal.Role.DECLARED),
            List.of(grammar.start()),
            grammar.rules().get(0).owners());
    first = Stream.generate(BitSet::new).limit(count).toList();
    follow = Stream.generate(BitSet::new).limit(count).toList();
    rules = Stream.<List<Rule>>generate(ArrayList::new).limit(count).toList();
    grammar.rules().forEach(rule -> rules.get(rule.left().index()).add(rule));
    follow(grammar.start()).set(Terminal.END.index());
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : grammar.rules()) {
        grew |= learnFrom(rule);
      }
    }
  }

  private boolean learnFrom(Rule rule) {
    boolean grew = add(first(rule.left()), first(rule, 0, new BitSet()));
    if (!isNullable(rule.left()) && rule.right().stream().allMatch(this::isNullable)) {
      nullable.set(rule.left().index());
      grew = true;
    }
    for (int at = 0; at < rule.right().size(); at++) {
      if (rule.right().get(at) instanceof Nonterminal used) {
        grew |= add(follow(used), first(rule, at + 1, follow(rule.left())));
      }
    }
    return grew;
  }

  /** Adds to a set, and tells whether it grew. */
  static boolean add(BitSet set, BitSet more) {
    int before = set.cardinality();
    set.or(more);
    return set.cardinality() > before;
  }

  List<Rule> rulesOf(Nonterminal left) {
    return rules.get(left.index());
  }

  boolean isNullable(Symbol symbol) {
    return symbol instanceof Nonterminal && nullable.get(symbol.index());
  }

  BitSet first(Nonterminal symbol) {
    return first.get(symbol.index());
  }

  BitSet follow(Nonterminal symbol) {
    return follow.get(symbol.index());
  }

  /** FIRST of the rule's right side from a position on, followed by one of {@code after}. */
  public BitSet first(Rule rule, int from, BitSet after) {
    BitSet found = new BitSet();
    for (Symbol symbol : rule.right().subList(from, rule.right().size())) {
      if (symbol instanceof Nonterminal nonterminal) {
        found.or(first(nonterminal));
      } else {
        found.set(symbol.index());
      }
      if (!isNullable(symbol)) {
        return found;
      }
    }
    found.or(after);
    return found;
  }

  /** Whether the token can come twice in a row. */
  public boolean canFollowItself(Terminal token) {
    for (Rule rule : grammar.rules()) {
      for (int at = 0; at < rule.right().size(); at++) {
        if (rule.right().get(at).equals(token)
            && first(rule, at + 1, follow(rule.left())).get(token.index())) {
          return true;
        }
      }
    }
    return false;
  }

  List<Terminal> tokens(BitSet set) {
    return set.stream().mapToObj(grammar.terminals()::get).toList();
  }
}
