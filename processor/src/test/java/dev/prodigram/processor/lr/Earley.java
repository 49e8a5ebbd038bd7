package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Earley's parser, which counts a sentence's parses for any grammar: 0, 1, or 2 for more. */
public final class Earley {
  private record Entry(Rule rule, int dot, int origin) {}

  private final Grammar grammar;
  private final List<Terminal> sentence;

  /** For each position, how many ways each entry's first part derives the text from its origin. */
  private final List<Map<Entry, Integer>> chart = new ArrayList<>();

  private Earley(Grammar grammar, List<Terminal> sentence) {
    this.grammar = grammar;
    this.sentence = sentence;
  }

  public static int parses(Grammar grammar, List<Terminal> sentence) {
    Earley earley = new Earley(grammar, sentence);
    for (int at = 0; at <= sentence.size(); at++) {
      // Empty and circular rules feed a column from itself, so it is redone until it settles.
      earley.chart.add(Map.of());
      for (boolean changed = true; changed; ) {
        Map<Entry, Integer> column = earley.column(at);
        changed = !earley.chart.set(at, column).equals(column);
      }
    }
    int parses = 0;
    for (Rule rule : grammar.rules()) {
      if (rule.left().equals(grammar.start())) {
        Entry whole = new Entry(rule, rule.right().size(), 0);
        parses += earley.chart.get(sentence.size()).getOrDefault(whole, 0);
      }
    }
    return Math.min(2, parses);
  }

  private Map<Entry, Integer> column(int at) {
    Map<Entry, Integer> column = new HashMap<>();
    if (at == 0) {
      predict(grammar.start(), at, column);
    } else {
      pass(at - 1, sentence.get(at - 1), 1, column);
    }
    chart
        .get(at)
        .forEach(
            (entry, ways) -> {
              if (entry.dot() == entry.rule().right().size()) {
                pass(entry.origin(), entry.rule().left(), ways, column);
              } else {
                predict(entry.rule().right().get(entry.dot()), at, column);
              }
            });
    return column;
  }

  private void predict(Symbol symbol, int at, Map<Entry, Integer> column) {
    for (Rule rule : grammar.rules()) {
      if (rule.left().equals(symbol)) {
        column.put(new Entry(rule, 0, at), 1);
      }
    }
  }

  private void pass(int from, Symbol symbol, int ways, Map<Entry, Integer> column) {
    chart
        .get(from)
        .forEach(
            (entry, before) -> {
              List<Symbol> right = entry.rule().right();
              if (entry.dot() < right.size() && right.get(entry.dot()).equals(symbol)) {
                column.merge(
                    new Entry(entry.rule(), entry.dot() + 1, entry.origin()),
                    Math.min(2, before * ways),
                    (one, other) -> 2);
              }
            });
  }
}
