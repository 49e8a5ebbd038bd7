package dev.prodigram.cli.explain;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.State;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws an automaton for Graphviz. A state shows its kernel, and is red if it has a conflict. */
record Dot(Sets sets, Consumer<String> out) {
  void print(LrTable table) {
    Set<Integer> red =
        table.automaton().conflicts().stream().map(Conflict::state).collect(Collectors.toSet());
    begin();
    for (State state : table.automaton().states()) {
      Stream<String> items = Explanation.lines(table.kernels().get(state.index()), sets);
      node(
          state.index(),
          Stream.concat(Stream.of("State " + state.index()), items),
          red.contains(state.index()));
      LrTable.transitions(state)
          .forEach((symbol, target) -> edge(state.index(), target, Notation.of(symbol)));
    }
    out.accept("}");
  }

  /** An LL parser has no states, so this shows which nonterminal expands to which, by rule. */
  void print(LlTable table) {
    begin();
    for (Nonterminal left : table.rows().keySet()) {
      boolean isRed = table.row(left).values().stream().anyMatch(rules -> rules.size() > 1);
      node(left.index(), sets.rulesOf(left).stream().map(Notation::of), isRed);
      for (Rule rule : sets.rulesOf(left)) {
        rule.right().stream()
            .filter(Nonterminal.class::isInstance)
            .distinct()
            .forEach(used -> edge(left.index(), used.index(), Notation.number(rule)));
      }
    }
    out.accept("}");
  }

  private void begin() {
    out.accept("digraph {");
    out.accept("  rankdir=LR;");
    out.accept("  node [shape=box, fontname=monospace];");
  }

  private void node(int number, Stream<String> lines, boolean isRed) {
    String label = lines.map(line -> escape(line) + "\\l").collect(Collectors.joining());
    out.accept("  " + number + " [label=\"" + label + (isRed ? "\", color=red];" : "\"];"));
  }

  private void edge(int from, int to, String label) {
    out.accept("  " + from + " -> " + to + " [label=\"" + escape(label) + "\"];");
  }

  /** Graphviz reads HTML's entities even in a plain label. */
  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
