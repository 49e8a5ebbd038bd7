package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.glr.Edge.Derivation;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns the stack that survived a fork into the moves that the driver must make. Trees can be deep,
 * so nothing here recurses far.
 */
public final class Disambiguator {
  /** Shifts and reductions in order, and a token for each shift. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Reading(int[] moves, List<Token> tokens) {}

  private static final int SKETCH_DEPTH = 3;
  private static final int SKETCH_TEXT = 20;

  private final RuleTable rules;
  private final ParseTables tables;
  private final Source source;
  private final Consumer<SyntaxException> onAmbiguity;
  private final List<Token> tokens = new ArrayList<>();
  private int[] moves = new int[16];
  private int first = moves.length;

  private Disambiguator(ParseTables tables, Source source, Consumer<SyntaxException> onAmbiguity) {
    this.rules = tables.rules;
    this.tables = tables;
    this.source = source;
    this.onAmbiguity = onAmbiguity;
  }

  /**
   * The best reading on the oldest stack below a node. The consumer is told of any part that has
   * two of equal priority.
   */
  static Reading best(Node top, GraphStack graph, Consumer<SyntaxException> onAmbiguity) {
    return new Disambiguator(graph.tables, graph.source(), onAmbiguity).walk(top);
  }

  /** A node before its parts, and those from the right, is the parser's order read backwards. */
  private Reading walk(Node top) {
    Deque<Edge> pending = new ArrayDeque<>();
    for (Node at = top; at.slot < 0; at = at.oldest().below) {
      for (Edge edge = at.oldest(); edge != null; edge = pending.poll()) {
        if (edge.derivations != null && edge.derivations.next != null) {
          weigh(edge, rules);
        }
        add(edge);
        if (edge.derivations != null) {
          for (Edge part : chosen(edge).parts) {
            pending.push(part);
          }
        }
      }
    }
    Collections.reverse(tokens);
    return new Reading(Arrays.copyOfRange(moves, first, moves.length), tokens);
  }

  /** The best derivation, which is known without weighing if it is the only one. */
  private static Derivation chosen(Edge edge) {
    return edge.best == null ? requireNonNull(edge.derivations) : edge.best;
  }

  private void add(Edge edge) {
    if (edge.rival != null) {
      onAmbiguity.accept(
          Failures.syntax(
              ErrorCode.AMBIGUOUS_TEXT,
              span(edge),
              "this can be read in two ways: as %s or as %s"
                  .formatted(
                      sketch(edge, edge.rival, SKETCH_DEPTH),
                      sketch(edge, chosen(edge), SKETCH_DEPTH)),
              Set.of()));
    }
    if (edge.derivations != null) {
      prepend(StateTable.reduce(chosen(edge).rule));
    } else if (edge.token != null) {
      prepend(edge.above.state);
      tokens.add(edge.token);
    }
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
      boolean breaksNoSkip = rules.noSkip[way.rule] && Edge.breakGlue(way.parts, rules, way.rule);
      for (Edge part : way.parts) {
        priority += part.priority;
        breaksNoSkip |= part.breaksNoSkip;
      }
      // A reading that would be an error loses to any other.
      int order =
          edge.best == null
              ? 1
              : breaksNoSkip != edge.breaksNoSkip
                  ? Boolean.compare(edge.breaksNoSkip, breaksNoSkip)
                  : Long.compare(priority, edge.priority);
      if (order > 0) {
        edge.best = way;
        edge.rival = null;
        edge.priority = priority;
        edge.breaksNoSkip = breaksNoSkip;
      } else if (order == 0) {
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
