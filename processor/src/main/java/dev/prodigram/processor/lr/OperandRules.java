package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds what the levels of operators mean where the next token alone cannot apply them. Each
 * finding restricts one operand, and a {@link Specializer} writes those into the rules.
 */
public final class OperandRules {
  /** The symbol at a position of a written rule. */
  record Operand(Rule rule, int position) {}

  final Grammar grammar;
  final OperatorLevels levels;

  /** Prefix rules that must not begin an operand: after {@code is}, {@code not} is no negation. */
  final Map<Operand, Set<Rule>> notFirst = new HashMap<>();

  /** For an operand that an operator's token closes, that operator: {@code between a and}. */
  final Map<Operand, Rule> closers = new HashMap<>();

  /** Operators that begin with the same token as one on another level. */
  final Set<Rule> sharers = new LinkedHashSet<>();

  /** Operands that an operator's token can follow in another sense, as in {@code a * = b}. */
  final Set<Operand> followed = new HashSet<>();

  private final Set<Production> weighed;

  /**
   * Starts with no findings.
   *
   * @param weighed the productions whose ambiguities the user has settled by priority
   */
  public OperandRules(Grammar grammar, Set<Production> weighed) {
    this.grammar = grammar;
    this.weighed = weighed;
    levels = new OperatorLevels(grammar);
  }

  /** The grammar under the findings so far, unless that is too large or has an empty type. */
  public Optional<Specialization> specialization() {
    return new Specializer(this).run();
  }

  /** Learns from conflicts between a rule and another that matches its end. True if it did. */
  public boolean addOverlaps(Specialization current, List<Conflict> conflicts) {
    Set<List<Rule>> pairs = new LinkedHashSet<>();
    for (Conflict conflict : conflicts) {
      List<Rule> ending = reduced(current, conflict);
      for (Rule longer : ending) {
        if (ending.get(0).right().size() != longer.right().size()) {
          pairs.add(List.of(longer, ending.get(0)));
          pairs.add(List.of(ending.get(0), longer));
        }
      }
    }
    boolean learned = false;
    for (List<Rule> pair : pairs) {
      learned |= addOverlap(pair.get(0), pair.get(1));
    }
    return learned;
  }

  private boolean addOverlap(Rule longer, Rule shorter) {
    int at = longer.right().size() - shorter.right().size();
    if (at < 1
        || shorter.right().size() < 2
        || !levels.shapes.endsWithOperand(shorter)
        || !longer.right().subList(at, longer.right().size()).equals(shorter.right())
        || isWeighed(longer)
        || isWeighed(shorter)) {
      return false;
    }
    if (levels.shapes.beginsWithOperand(shorter)) {
      return shorter.right().size() > 2
          && levels.lead(longer, shorter).orElse(-1) >= 0
          && closers.putIfAbsent(new Operand(longer, at), shorter) == null;
    }
    List<Symbol> split = new ArrayList<>(longer.right().subList(0, at));
    split.add(shorter.left());
    boolean learned = false;
    for (Rule rule : grammar.rules()) {
      if (rule.left().equals(longer.left())
          && rule.right().equals(split)
          && levels.shapes.beginsWithOperand(rule)
          && levels.shapes.endsWithOperand(rule)
          && !isWeighed(rule)) {
        learned |=
            notFirst.computeIfAbsent(new Operand(rule, at), it -> new HashSet<>()).add(shorter);
      }
    }
    return learned;
  }

  /** Learns from conflicts whose token begins operators on several levels. True if it did. */
  public boolean addSharers(Specialization current, Automaton automaton) {
    int before = sharers.size();
    Set<List<Rule>> seen = new HashSet<>();
    for (Conflict conflict : automaton.conflicts()) {
      if (conflict.moves().get(0) instanceof Move.Shift) {
        List<Rule> rivals = continued(current, automaton, conflict);
        if (reduced(current, conflict).stream()
                .anyMatch(it -> rivals.stream().allMatch(on -> levels.lead(it, on).isPresent()))
            && seen.add(rivals)) {
          keepOneLevel(rivals);
        }
      }
    }
    return sharers.size() > before;
  }

  /** The operators that go on with the conflict's token. */
  private List<Rule> continued(Specialization current, Automaton automaton, Conflict conflict) {
    return automaton.states().get(conflict.state()).kernel().stream()
        .filter(item -> item.dot() == 1)
        .map(item -> current.original(item.rule()))
        .filter(rule -> levels.shapes.beginsWithOperand(rule) && !sharers.contains(rule))
        .filter(rule -> openers(rule).get(conflict.lookahead().index()))
        .distinct()
        .toList();
  }

  /** An operator that many tokens begin stays as it is, since each would need more lookahead. */
  private void keepOneLevel(List<Rule> rivals) {
    Optional<Rule> kept =
        rivals.stream().max(Comparator.comparing(it -> openers(it).cardinality()));
    for (Rule rival : rivals) {
      if (levels.lead(rival, kept.orElseThrow()).orElse(0) != 0) {
        // A production has the same rule in each type that it belongs to.
        grammar.rules().stream()
            .filter(it -> it.owners().equals(rival.owners()) && it.right().equals(rival.right()))
            .forEach(sharers::add);
      }
    }
  }

  /** Learns from tokens that levels took from another use. True if it did. */
  public boolean addCaptures(Specialization current, List<Capture> captures) {
    return followed.addAll(
        captures.stream()
            .map(it -> new Operand(current.original(it.loser().rule()), it.loser().dot() - 1))
            .toList());
  }

  private BitSet openers(Rule operator) {
    return levels.first.ofRest(levels.items.item(operator, 1));
  }

  private boolean isWeighed(Rule rule) {
    return weighed.contains(rule.production());
  }

  private static List<Rule> reduced(Specialization current, Conflict conflict) {
    return conflict.moves().stream()
        .filter(Move.Reduce.class::isInstance)
        .map(move -> current.original(((Move.Reduce) move).rule()))
        .toList();
  }
}
