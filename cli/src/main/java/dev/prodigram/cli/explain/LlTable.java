package dev.prodigram.cli.explain;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** For each nonterminal and next token, the rules that an LL(1) parser could expand. */
record LlTable(Map<Nonterminal, Map<Terminal, List<Rule>>> rows) {
  static LlTable of(Sets sets) {
    Map<Nonterminal, Map<Terminal, List<Rule>>> rows = new LinkedHashMap<>();
    for (Nonterminal left : sets.grammar.nonterminals()) {
      Map<Terminal, List<Rule>> row = new TreeMap<>(Comparator.comparingInt(Terminal::index));
      for (Rule rule : sets.rulesOf(left)) {
        for (Terminal token : sets.tokens(sets.first(rule, 0, sets.follow(left)))) {
          row.computeIfAbsent(token, empty -> new ArrayList<>()).add(rule);
        }
      }
      rows.put(left, row);
    }
    return new LlTable(rows);
  }

  Map<Terminal, List<Rule>> row(Nonterminal left) {
    return requireNonNull(rows.get(left));
  }

  /** The cells with several rules. */
  List<Map.Entry<Terminal, List<Rule>>> conflicts() {
    return rows.values().stream()
        .flatMap(row -> row.entrySet().stream())
        .filter(cell -> cell.getValue().size() > 1)
        .toList();
  }
}
