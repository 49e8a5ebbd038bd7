package dev.prodigram.cli.yacc;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Declares what Yacc does unasked with a conflict: it shifts, or else reduces the earlier rule.
 *
 * @param automaton the grammar's, with these choices
 * @param settled how many states and tokens had a conflict before
 */
record DefaultChoices(Automaton automaton, int settled) {
  static DefaultChoices of(Grammar grammar) {
    Automaton automaton = AutomatonBuilder.build(grammar);
    int conflicts = automaton.conflicts().size();
    if (conflicts > 0) {
      automaton = AutomatonBuilder.build(grammar.with(shifting(automaton)));
    }
    if (!automaton.conflicts().isEmpty()) {
      automaton = AutomatonBuilder.build(grammar.with(preferringEarlierRules(automaton)));
    }
    return new DefaultChoices(automaton, conflicts);
  }

  boolean prefersEnd() {
    return automaton.grammar().choices().preferred().values().stream()
        .anyMatch(tokens -> tokens.contains(Terminal.END));
  }

  /**
   * A shift stays in conflict only where the rule or the token has no level, or both are on one
   * that has no direction. So such rules go below all levels, such tokens above, and such levels
   * turn to the right, and nothing that was settled before changes.
   */
  private static Choices shifting(Automaton automaton) {
    Choices.Table table = automaton.grammar().choices().tables().get(0);
    Map<Object, Integer> ranks = new HashMap<>();
    List<Choices.Level> levels = new ArrayList<>(table.levels());
    for (int rank = 0; rank < levels.size(); rank++) {
      for (Terminal operator : levels.get(rank).operators()) {
        ranks.put(operator, rank);
      }
      for (Production production : levels.get(rank).productions()) {
        ranks.put(production, rank);
      }
    }
    Set<Production> loosest = new LinkedHashSet<>();
    Set<Terminal> tightest = new LinkedHashSet<>();
    for (Conflict conflict : automaton.conflicts()) {
      Integer tokenRank = ranks.get(conflict.lookahead());
      if (conflict.moves().get(0) instanceof Move.Shift) {
        for (Move move : conflict.moves().subList(1, conflict.moves().size())) {
          Rule rule = ((Move.Reduce) move).rule();
          Integer ruleRank = ranks.getOrDefault(rule.production(), ranks.get(lastToken(rule)));
          if (ruleRank == null || !table.scope().contains(rule.production())) {
            loosest.add(rule.production());
          } else if (ruleRank.equals(tokenRank)) {
            Choices.Level level = levels.get(ruleRank);
            levels.set(
                ruleRank,
                new Choices.Level(Choices.Fixity.RIGHT, level.operators(), level.productions()));
          }
        }
        if (tokenRank == null) {
          tightest.add(conflict.lookahead());
        }
      }
    }
    levels.add(0, new Choices.Level(Choices.Fixity.PREFIX, List.of(), List.copyOf(loosest)));
    levels.add(new Choices.Level(Choices.Fixity.RIGHT, List.copyOf(tightest), List.of()));
    Set<Production> scope = new LinkedHashSet<>(table.scope());
    scope.addAll(loosest);
    return new Choices(List.of(new Choices.Table(table.origin(), levels, true, scope)), Map.of());
  }

  private static Terminal lastToken(Rule rule) {
    Terminal last = Terminal.END;
    for (Symbol symbol : rule.right()) {
      last = symbol instanceof Terminal token ? token : last;
    }
    return last;
  }

  private static Choices preferringEarlierRules(Automaton automaton) {
    Map<Production, Set<Terminal>> preferred = new LinkedHashMap<>();
    for (Conflict conflict : automaton.conflicts()) {
      if (conflict.moves().get(0) instanceof Move.Reduce earliest) {
        preferred
            .computeIfAbsent(earliest.rule().production(), unused -> new LinkedHashSet<>())
            .add(conflict.lookahead());
      }
    }
    return new Choices(automaton.grammar().choices().tables(), preferred);
  }
}
