package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives restricted operands types of their own, as a user would with sealed interfaces. It follows
 * Afroozeh and others, "Safe Specification of Operator Precedence Rules", but only for the few
 * operators that need it: all others are still settled in the tables.
 *
 * <p>Even a copy that leaves out no rule is of use. The parser must then say which copy an operand
 * is before it applies any level, and that choice is one that more lookahead can make.
 */
final class Specializer {
  private static final int MAX_RULES = 20_000;

  /** What comes right after an operand, where that is not an operator which the tables settle. */
  private enum Follower {
    ANY,
    SHARER,
    OTHER_USE
  }

  /**
   * A type, less some rules.
   *
   * @param notLeft those that must not stand on the left edge of its tree
   * @param notRight those that must not stand on the right edge
   * @param notOpen those that must not stand anywhere, except between tokens of another rule
   */
  private record Copy(
      Nonterminal type,
      Set<Rule> notLeft,
      Set<Rule> notRight,
      Set<Rule> notOpen,
      Follower follower) {
    static Copy whole(Nonterminal type) {
      return new Copy(type, Set.of(), Set.of(), Set.of(), Follower.ANY);
    }

    boolean has(Rule rule) {
      return !notLeft.contains(rule) && !notRight.contains(rule) && !notOpen.contains(rule);
    }
  }

  private final OperandRules findings;
  private final Grammar written;
  private final OperatorLevels levels;
  private final Operators shapes;
  private final Map<Nonterminal, List<Rule>> alternatives = new HashMap<>();
  private final Map<Rule, Set<Rule>> looser = new HashMap<>();
  private final Map<Rule, Set<Rule>> beaten = new HashMap<>();

  /** The types whose text can end with the last operand of an operator. */
  private final Set<Symbol> openEnded = new HashSet<>();

  private final Map<Copy, Nonterminal> copies = new HashMap<>();
  private final Deque<Copy> unwritten = new ArrayDeque<>();
  private final List<Nonterminal> nonterminals;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Rule> originals = new ArrayList<>();

  Specializer(OperandRules findings) {
    this.findings = findings;
    written = findings.grammar;
    levels = findings.levels;
    shapes = levels.shapes;
    nonterminals = new ArrayList<>(written.nonterminals());
    nonterminals.forEach(type -> copies.put(Copy.whole(type), type));
    for (Rule rule : written.rules()) {
      alternatives.computeIfAbsent(rule.left(), it -> new ArrayList<>()).add(rule);
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : written.rules()) {
        grew |= isOpenEnded(rule) && openEnded.add(rule.left());
      }
    }
  }

  Optional<Specialization> run() {
    written.rules().forEach(rule -> write(rule, Copy.whole(rule.left())));
    while (!unwritten.isEmpty() && rules.size() <= MAX_RULES) {
      Copy copy = unwritten.remove();
      alternatives.getOrDefault(copy.type(), List.of()).stream()
          .filter(copy::has)
          .forEach(rule -> write(rule, copy));
    }
    if (!unwritten.isEmpty() || rules.size() == written.rules().size() || !isProductive()) {
      return Optional.empty();
    }
    Grammar grammar = written.with(List.copyOf(nonterminals), List.copyOf(rules));
    return Optional.of(new Specialization(grammar, List.copyOf(originals)));
  }

  private void write(Rule rule, Copy within) {
    Nonterminal left = nonterminal(within);
    List<Symbol> right = new ArrayList<>(rule.right());
    for (int at = 0; at < right.size(); at++) {
      if (right.get(at) instanceof Nonterminal type) {
        // Later stages know a list by its beginning with itself.
        boolean repeats = at == 0 && type.isHelper() && type.equals(rule.left());
        right.set(at, repeats ? left : nonterminal(operand(rule, at, type, within)));
      }
    }
    rules.add(rule.copy(rules.size(), left, right));
    originals.add(rule);
  }

  /** What the symbol at a position of the rule may be, where the rule is one of that copy. */
  private Copy operand(Rule rule, int at, Nonterminal type, Copy within) {
    OperandRules.Operand operand = new OperandRules.Operand(rule, at);
    boolean isAll = rule.right().size() == 1 && !rule.left().isHelper() && !type.isHelper();
    boolean isFirst = at == 0 && (isAll || shapes.beginsWithOperand(rule));
    boolean isLast = at == rule.right().size() - 1 && (isAll || endsWithOperand(rule));
    Set<Rule> notLeft = new HashSet<>(findings.notFirst.getOrDefault(operand, Set.of()));
    Set<Rule> notRight = isLast ? within.notRight() : Set.of();
    Set<Rule> notOpen = isFirst || isLast ? within.notOpen() : Set.of();
    Follower follower = isAtEnd(rule, at) ? within.follower() : Follower.ANY;
    if (isFirst) {
      notLeft.addAll(within.notLeft());
    } else if (isLast) {
      findings.sharers.stream()
          .filter(sharer -> loses(levels.compare(rule, sharer).swapped()))
          .forEach(notLeft::add);
    }
    if (findings.followed.contains(operand)) {
      follower = Follower.OTHER_USE;
    }
    if (!openEnded.contains(type)) {
      follower = Follower.ANY;
    }
    if (isFirst && findings.sharers.contains(rule)) {
      notRight = beaten.computeIfAbsent(rule, this::beatenBy);
      follower = Follower.SHARER;
    }
    Rule closer = findings.closers.get(operand);
    if (closer != null) {
      notOpen = looser.computeIfAbsent(closer, this::noTighterThan);
    }
    return new Copy(type, notLeft, notRight, notOpen, follower);
  }

  /** The operators that cannot end right before this one. */
  private Set<Rule> beatenBy(Rule continued) {
    return written.rules().stream()
        .filter(rule -> endsWithOperand(rule) && loses(levels.compare(rule, continued)))
        .collect(Collectors.toSet());
  }

  private Set<Rule> noTighterThan(Rule closer) {
    return written.rules().stream()
        .filter(rule -> endsWithOperand(rule) || shapes.beginsWithOperand(rule))
        .filter(rule -> levels.lead(rule, closer).orElse(1) <= 0)
        .collect(Collectors.toSet());
  }

  private static boolean loses(Verdict ofFirst) {
    return ofFirst == Verdict.SECOND_WINS || ofFirst == Verdict.BOTH_LOSE;
  }

  private boolean endsWithOperand(Rule rule) {
    return !rule.left().isHelper() && shapes.endsWithOperand(rule);
  }

  private boolean isAtEnd(Rule rule, int at) {
    return levels.first.isRestNullable(levels.items.item(rule, at + 1));
  }

  private boolean isOpenEnded(Rule rule) {
    return !shapes.endedBy(rule).isEmpty()
        || IntStream.range(0, rule.right().size())
            .anyMatch(at -> openEnded.contains(rule.right().get(at)) && isAtEnd(rule, at));
  }

  private Nonterminal nonterminal(Copy copy) {
    return copies.computeIfAbsent(
        copy,
        unused -> {
          Nonterminal made = copy.type().copy(nonterminals.size());
          nonterminals.add(made);
          unwritten.add(copy);
          return made;
        });
  }

  /** Whether some text matches each copy. */
  private boolean isProductive() {
    BitSet productive = new BitSet();
    productive.set(0, written.nonterminals().size());
    for (int known = -1; known < productive.cardinality(); ) {
      known = productive.cardinality();
      for (Rule rule : rules) {
        if (rule.right().stream()
            .allMatch(it -> it instanceof Terminal || productive.get(it.index()))) {
          productive.set(rule.left().index());
        }
      }
    }
    return productive.cardinality() == nonterminals.size();
  }
}
