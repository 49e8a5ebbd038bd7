package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A grammar's precedence as one list of levels, for formats that have nothing finer. Tables follow
 * one another, so levels that never compared now do. Higher binds tighter.
 *
 * @param rules the level of each rule that has one
 * @param tokens the level at which each token continues an operand
 */
public record FlatLevels(
    List<Choices.Fixity> fixities, Map<Rule, Integer> rules, Map<Terminal, Integer> tokens) {
  /** Flattens the grammar's {@code @Precedence} tables. */
  public static FlatLevels of(Grammar grammar) {
    Items items = new Items(grammar);
    FirstSets first = new FirstSets(items);
    Operators operators = new Operators(grammar);
    var flat = new FlatLevels(new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Choices.Table table : grammar.choices().tables()) {
      Levels levels = new Levels(table, items, first, operators);
      int base = flat.fixities.size();
      for (Choices.Level level : table.levels()) {
        if (table.yacc()) {
          level.operators().forEach(token -> flat.tokens.putIfAbsent(token, flat.fixities.size()));
        }
        flat.fixities.add(level.fixity());
      }
      for (Rule rule : grammar.rules()) {
        int level = levels.ofRule(rule);
        if (level == Levels.NONE || flat.rules.putIfAbsent(rule, base + level) != null) {
          continue;
        }
        if (!table.yacc() && operators.beginsWithOperand(rule)) {
          first.ofRest(items.item(rule, 1)).stream()
              .forEach(it -> flat.tokens.putIfAbsent(grammar.terminals().get(it), base + level));
        }
      }
    }
    return flat;
  }
}
