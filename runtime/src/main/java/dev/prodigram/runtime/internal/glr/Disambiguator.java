package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.glr.GraphStack.Derivation;
import dev.prodigram.runtime.internal.glr.GraphStack.Edge;
import dev.prodigram.runtime.internal.glr.GraphStack.Node;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Turns the stack that survived a speculation into the moves that the real parser must make. Trees
 * can be deep, so nothing here recurses far.
 */
public final class Disambiguator {
  private static final int SKETCH_DEPTH = 3;
  private static final int SKETCH_TEXT = 20;

  private final RuleTable rules;
  private final ParseTables tables;
  private final Source source;
  private final Consumer<SyntaxException> onAmbiguity;
  private int[] moves = new int[16];
  private int first = moves.length;

  private Disambiguator(ParseTables tables, Source source, Consumer<SyntaxException> onAmbiguity) {
    this.rules = tables.rules;
    this.tables = tables;
    this.source = source;
    this.onAmbiguity = onAmbiguity;
  }

  /**
   * The shifts and reductions in order. The consumer is told of any part that has two readings of
   * equal priority.
   */
  public static int[] moves(
      Node survivor, ParseTables tables, Source source, Consumer<SyntaxException> onAmbiguity) {
    Disambiguator verdict = new Disambiguator(tables, source, onAmbiguity);
    walkBackwards(survivor, tables.rules, verdict::add);
    return Arrays.copyOfRange(verdict.moves, verdict.first, verdict.moves.length);
  }

  /**
   * Visits the symbols of the best reading for as long as the visitor returns true. A node before
   * its parts, and those from the right, is the parser's order read backwards.
   */
  static void walkBackwards(Node top, RuleTable rules, Predicate<Edge> visitor) {
    Deque<Edge> pending = new ArrayDeque<>();
    for (Node at = top; at.slot < 0; at = requireNonNull(at.edges).below) {
      for (Edge edge = at.edges; edge != null; edge = pending.poll()) {
        if (edge.derivations != null && edge.derivations.next != null) {
          weigh(edge, rules);
        }
        if (!visitor.test(edge)) {
          return;
        }
        if (edge.derivations != null) {
          for (Edge part : chosen(edge).parts) {
            pending.push(part);
          }
        }
      }
    }
  }

  /** The best derivation, which is known without weighing if it is the only one. */
  private static Derivation chosen(Edge edge) {
    return edge.best == null ? requireNonNull(edge.derivations) : edge.best;
  }

  private boolean add(Edge edge) {
    if (edge.rival != null) {
      onAmbiguity.accept(
          Failures.syntax(
              span(edge),
              "this can be read in two ways: as %s or as %s"
                  .formatted(
                      sketch(edge, edge.rival, SKETCH_DEPTH),
                      sketch(edge, chosen(edge), SKETCH_DEPTH)),
              Set.of()));
    }
    if (edge.derivations != null) {
      prepend(StateTable.reduce(chosen(edge).rule));
    } else if (edge.above.slot < 0) {
      prepend(edge.above.state);
    }
    return true;
  }

  private void prepend(int move) {
    if (first == 0) {
      int[] larger = new int[2 * moves.length];
      System.arraycopy(moves, 0, larger, moves.length, moves.length);
      first = moves.length;
      moves = larger;
    }
    moves[--first] = move;
  }

  /** Finds the best derivation of each nonterminal from the edge down, parts first. */
  private static void weigh(Edge root, RuleTable rules) {
    Deque<Edge> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Edge edge = pending.getFirst();
      int waiting = pending.size();
      for (Derivation way = edge.best == null ? edge.derivations : null;
          way != null;
          way = way.next) {
        for (Edge part : way.parts) {
          if (part.derivations != null && part.best == null) {
            pending.push(part);
          }
        }
      }
      if (pending.size() == waiting && pending.pop().best == null) {
        rank(edge, rules);
      }
    }
  }

  private static void rank(Edge edge, RuleTable rules) {
    for (Derivation way = edge.derivations; way != null; way = way.next) {
      long priority = rules.priority[way.rule];
      for (Edge part : way.parts) {
        priority += part.priority;
      }
      if (edge.best == null || priority > edge.priority) {
        edge.best = way;
        edge.rival = null;
        edge.priority = priority;
      } else if (priority == edge.priority) {
        edge.rival = way;
      }
    }
  }

  /** The top of a reading's tree, such as {@code Call(Name(f), Group(...))}. */
  private String sketch(Edge edge, Derivation way, int depth) {
    // What only passes a value on is no node of the tree, and is named after where it is declared.
    boolean isNode = rules.kind[way.rule] != RuleTable.KEEP || depth == SKETCH_DEPTH;
    List<String> parts = new ArrayList<>();
    boolean isLeaf = true;
    for (Edge part : way.parts) {
      if (part.best != null) {
        isLeaf = false;
        parts.add(depth == 0 ? "..." : sketch(part, part.best, depth - 1));
      } else if (!isFixed(span(part).text())) {
        parts.add(excerpt(span(part).text()));
      }
    }
    String inside = isLeaf ? excerpt(span(edge).text()) : String.join(", ", parts);
    return rules.kind[way.rule] == RuleTable.GATHER
        ? "[" + inside + "]"
        : isNode ? rules.name[way.rule] + "(" + inside + ")" : inside;
  }

  /** Whether the text is a keyword or a sign, which the production's name implies. */
  private boolean isFixed(String text) {
    return text.isEmpty() || tables.tokens.literalCell(text, 0, text.length()) != 0;
  }

  private static String excerpt(String text) {
    return text.length() > SKETCH_TEXT || text.codePoints().anyMatch(Display::isInvisible)
        ? "..."
        : text;
  }

  private Span span(Edge edge) {
    int end = edge.above.end;
    return source.span(edge.start == ParseStack.EMPTY ? end : edge.start, end);
  }
}
