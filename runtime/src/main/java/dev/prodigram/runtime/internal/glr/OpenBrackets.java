package dev.prodigram.runtime.internal.glr;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the innermost open bracket on a stack. Brackets are two literals of one production, of
 * which the first holds more of <code>([{</code> than of <code>)]}</code>, and the second fewer. So
 * the {@code )} of a shell's {@code case} is none.
 */
final class OpenBrackets {
  private OpenBrackets() {}

  /** Returns null if none is open, or if recovery has made up the innermost. */
  static @Nullable Span innermost(Frontier readings, Expectations.Places places) {
    GraphStack graph = readings.graph;
    int closed = 0;
    for (Node at = readings.heads().get(0); at.depth > 0; at = edge(graph, at).below) {
      closed -= nestingOfState(graph.tables, at.state);
      if (closed < 0) {
        int start = edge(graph, at).start;
        Span span = start == ParseStack.EMPTY ? null : places.span(at.depth, start, at.end);
        return span == null || span.start() == span.end() ? null : span;
      }
    }
    return null;
  }

  private static Edge edge(GraphStack graph, Node node) {
    graph.edgesOf(node);
    return node.oldest();
  }

  /** 1 for a state that follows an opening bracket, -1 for a closing one, and otherwise 0. */
  private static int nestingOfState(ParseTables tables, int state) {
    GrammarTable grammar = tables.outline();
    int nesting = grammar.followsToken(state) ? nesting(grammar, grammar.token(state)) : 0;
    if (nesting != 0) {
      for (int item : grammar.kernels[state]) {
        int from = nesting > 0 ? item : grammar.firstItem[grammar.rules[item]];
        int to = nesting > 0 ? grammar.end(item) : item;
        // A production may go on in a tail, which then holds the closing bracket.
        int left = tables.states.terminals + tables.rules.left[grammar.rules[item]];
        if (isTail(tables, nesting > 0 ? grammar.symbols[to - 1] : left)) {
          return nesting;
        }
        for (int other = from; other < to; other++) {
          if (nesting(grammar, grammar.symbols[other]) == -nesting) {
            return nesting;
          }
        }
      }
    }
    return 0;
  }

  private static boolean isTail(ParseTables tables, int symbol) {
    GrammarTable grammar = tables.outline();
    return symbol >= tables.states.terminals
        && !grammar.lists.get(symbol - tables.states.terminals)
        && tables.rules.kind[grammar.cheapest[symbol]] == RuleTable.GATHER;
  }

  private static int nesting(GrammarTable grammar, int symbol) {
    String text = symbol < grammar.literals.length ? grammar.literals[symbol] : "";
    int excess = 0;
    for (int i = 0; i < text.length(); i++) {
      excess +=
          "([{".indexOf(text.charAt(i)) >= 0 ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
    }
    return Integer.signum(excess);
  }
}
