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
    if (continuations.readsOn(move)) {
      return compareEnding(core, token, items.rule(other), move).swapped();
    }
    return continuations.readsOn(other)
        ? compareEnding(core, token, items.rule(move), other)
        : Verdict.UNSETTLED;
  }

  /** Compares the reduction of a rule with a move that reads on. */
  private Verdict compareEnding(Core core, int token, Rule rule, int move) {
    for (Levels levels : tables) {
      if (levels.isYacc()
          && move == Contest.SHIFT
          && levels.ofRule(rule) != Levels.NONE
          && levels.ofToken(token) != Levels.NONE) {
        Verdict earlier = compareOperators(core, token, rule, move, tables.indexOf(levels));
        return earlier != Verdict.UNSETTLED
            ? earlier
            : levels.compare(levels.ofRule(rule), levels.ofToken(token));
      }
    }
    return compareOperators(core, token, rule, move, tables.size());
  }

  /** Compares by the first {@code count} tables, if this is a conflict between operators. */
  private Verdict compareOperators(Core core, int token, Rule rule, int move, int count) {
    if (count == 0) {
      return Verdict.UNSETTLED;
    }
    List<Rule> continued = new ArrayList<>();
    for (int item : core.kernel) {
      if (continuations.skips(item, token, move)) {
        return Verdict.UNSETTLED;
      }
      if (continuations.continues(item, token, move)) {
        if (items.isAugmented(item)
            || items.dot(item) != 1
            || !operators.beginsWithOperand(items.rule(item))) {
          return Verdict.UNSETTLED;
        }
        continued.add(items.rule(item));
      }
    }
    return Verdict.unanimous(
        ended.computeIfAbsent(rule, operators::endedBy).stream()
            .flatMap(form -> continued.stream().map(next -> compareForms(form, next, count))));
  }

  private Verdict compareForms(Rule ending, Rule continued, int count) {
    for (Levels levels : tables.subList(0, count)) {
      if (!levels.isYacc()
          && levels.ofRule(ending) != Levels.NONE
          && levels.ofRule(continued) != Levels.NONE) {
        return levels.compare(levels.ofRule(ending), levels.ofRule(continued));
      }
    }
    return Verdict.UNSETTLED;
  }
}
