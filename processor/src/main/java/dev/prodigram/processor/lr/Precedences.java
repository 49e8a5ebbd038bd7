package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Applies {@code @Precedence}. */
final class Precedences {
  private final Items items;
  private final Continuations continuations;
  private final Operators operators;
  private final List<Levels> tables;
  private final Map<Rule, List<Rule>> ended = new HashMap<>();

  Precedences(Items items, FirstSets first, Continuations continuations) {
    this.items = items;
    this.continuations = continuations;
    Operators shapes = new Operators(items.grammar);
    operators = shapes;
    tables =
        items.grammar.choices().tables().stream()
            .map(table -> new Levels(table, items, first, shapes))
            .toList();
  }

  /** Compares two moves. Only the first may be a shift. */
  Verdict compare(Core core, int token, int move, int other) {
    if (tables.isEmpty()) {
      return Verdict.UNSETTLED;
    }
    Verdict verdict = Verdict.UNSETTLED;
    if (continuations.readsOn(move)) {
      verdict = compareEnding(core, token, items.rule(other), move).swapped();
    } else if (continuations.readsOn(other)) {
      verdict = compareEnding(core, token, items.rule(move), other);
    }
    return verdict == Verdict.UNSETTLED && move != Contest.SHIFT && core.position(token) >= 0
        ? compareBesideShift(token, items.rule(move), items.rule(other))
        : verdict;
  }

  /**
   * In Yacc, a rule that ties with a shift makes the token an error for the other rules too, unless
   * an earlier rule has already beaten the shift.
   */
  private Verdict compareBesideShift(int token, Rule earlier, Rule later) {
    Verdict first = compareAsYacc(token, earlier);
    if (first == Verdict.BOTH_LOSE) {
      return Verdict.FIRST_WINS;
    }
    return first != Verdict.FIRST_WINS && compareAsYacc(token, later) == Verdict.BOTH_LOSE
        ? Verdict.SECOND_WINS
        : Verdict.UNSETTLED;
  }

  /** Compares the reduction of a rule with a move that reads on. */
  private Verdict compareEnding(Core core, int token, Rule rule, int move) {
    int count = move == Contest.SHIFT ? firstYaccTable(token, rule) : tables.size();
    Verdict verdict = compareOperators(core, token, rule, move, count);
    return verdict == Verdict.UNSETTLED && move == Contest.SHIFT
        ? compareAsYacc(token, rule)
        : verdict;
  }

  /** Compares the reduction of a rule with the shift of a token, whatever that is for. */
  private Verdict compareAsYacc(int token, Rule rule) {
    int index = firstYaccTable(token, rule);
    if (index == tables.size()) {
      return Verdict.UNSETTLED;
    }
    Levels levels = tables.get(index);
    return levels.compare(levels.ofRule(rule), levels.ofToken(token));
  }

  /** The first table with Yacc's rule in which both have a level, or the number of tables. */
  private int firstYaccTable(int token, Rule rule) {
    for (int index = 0; index < tables.size(); index++) {
      Levels levels = tables.get(index);
      if (levels.isYacc()
          && levels.ofRule(rule) != Levels.NONE
          && levels.ofToken(token) != Levels.NONE) {
        return index;
      }
    }
    return tables.size();
  }

  /** Compares by the first {@code count} tables, if this is a conflict between operators. */
  private Verdict compareOperators(Core core, int token, Rule rule, int move, int count) {
    if (count == 0) {
      return Verdict.UNSETTLED;
    }
    List<Rule> continued = continuedOperators(core, token, move);
    Verdict verdict = null;
    for (Rule form : continued.isEmpty() ? continued : endedBy(rule)) {
      for (Rule next : continued) {
        Verdict witness = compareForms(form, next, count);
        if (verdict != null && witness != verdict) {
          return Verdict.UNSETTLED;
        }
        verdict = witness;
      }
    }
    return verdict == null ? Verdict.UNSETTLED : verdict;
  }

  private List<Rule> endedBy(Rule rule) {
    return ended.computeIfAbsent(rule, operators::endedBy);
  }

  /** The operators that the move goes on with, or none if it also serves something else. */
  private List<Rule> continuedOperators(Core core, int token, int move) {
    List<Rule> continued = new ArrayList<>();
    for (int item : core.kernel) {
      if (continuations.skips(item, token, move)) {
        return List.of();
      }
      if (continuations.continues(item, token, move)) {
        if (items.isAugmented(item)
            || items.dot(item) != 1
            || !operators.beginsWithOperand(items.rule(item))) {
          return List.of();
        }
        continued.add(items.rule(item));
      }
    }
    return continued;
  }

  private Verdict compareForms(Rule ending, Rule continued, int count) {
    for (int index = 0; index < count; index++) {
      Levels levels = tables.get(index);
      if (!levels.isYacc()) {
        int endingLevel = levels.ofRule(ending);
        int continuedLevel = levels.ofRule(continued);
        if (endingLevel != Levels.NONE && continuedLevel != Levels.NONE) {
          return levels.compare(endingLevel, continuedLevel);
        }
      }
    }
    return Verdict.UNSETTLED;
  }
}
