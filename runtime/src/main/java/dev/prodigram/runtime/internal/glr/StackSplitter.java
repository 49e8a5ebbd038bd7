package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.glr.GraphStack.Edge;
import dev.prodigram.runtime.internal.glr.GraphStack.Node;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.StateTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stacks that cannot take a token. One head may top some that can and some that cannot,
 * so the graph is unfolded as far down as the token's reductions look.
 */
final class StackSplitter {
  /** Empty rules can push states without end. Past this many, the token counts as taken. */
  private static final int MAX_PUSHED = 32;

  private enum Fate {
    TAKEN,
    REFUSED,
    /** It depends on which edge comes after the path. */
    OPEN
  }

  /** States on top of the node that lies {@code popped} edges down the path. */
  private record Top(int popped, int state, int pushed, @Nullable Top below) {}

  private final GlrParser speculation;
  private final StateTable states;
  private final RuleTable rules;
  private final Node head;
  private final int token;

  private StackSplitter(GlrParser speculation, Node head, int token) {
    this.speculation = speculation;
    this.states = speculation.tables.states;
    this.rules = speculation.tables.rules;
    this.head = head;
    this.token = token;
  }

  /** Heads for just those stacks of the front that refuse the token. */
  static List<Node> of(GlrParser speculation, Frontier front, int token) {
    List<Node> found = new ArrayList<>();
    for (Node head : front.heads) {
      new StackSplitter(speculation, head, token).addTo(found);
    }
    return found;
  }

  private void addTo(List<Node> found) {
    Deque<List<Edge>> paths = new ArrayDeque<>(List.of(new ArrayList<>()));
    for (boolean isWhole = true; !paths.isEmpty(); isWhole = false) {
      List<Edge> path = paths.remove();
      Fate fate = fate(path);
      if (fate == Fate.REFUSED) {
        found.add(isWhole ? head : copy(path));
      } else if (fate == Fate.OPEN) {
        for (Edge edge = node(path, path.size()).edges; edge != null; edge = edge.sibling) {
          List<Edge> longer = new ArrayList<>(path);
          longer.add(edge);
          paths.add(longer);
        }
      }
    }
  }

  private Fate fate(List<Edge> path) {
    Fate fate = Fate.REFUSED;
    Set<Top> seen = new HashSet<>();
    Deque<Top> pending = new ArrayDeque<>(List.of(new Top(0, head.state, 0, null)));
    while (!pending.isEmpty()) {
      Top top = pending.remove();
      int move = states.move(top.state(), token);
      for (int choice : StateTable.isFork(move) ? states.choices(move) : new int[] {move}) {
        speculation.spend();
        if (choice > 0 || top.pushed() > MAX_PUSHED) {
          return Fate.TAKEN;
        }
        if (choice < StateTable.ACCEPT) {
          Top reduced = reduce(top, StateTable.rule(choice), path);
          if (reduced == null) {
            fate = Fate.OPEN;
          } else if (seen.add(reduced)) {
            pending.add(reduced);
          }
        }
      }
    }
    return fate;
  }

  /** Lengthens the path as far as the rule needs, or returns null where there is a choice. */
  private @Nullable Top reduce(Top top, int rule, List<Edge> path) {
    Top below = top;
    int left = rules.length[rule];
    for (; left > 0 && below.pushed() > 0; left--) {
      below = requireNonNull(below.below());
    }
    int popped = below.popped() + left;
    while (path.size() < popped) {
      Edge edge = requireNonNull(speculation.edgesOf(node(path, path.size())));
      if (edge.sibling != null) {
        return null;
      }
      path.add(edge);
    }
    below = left == 0 ? below : new Top(popped, node(path, popped).state, 0, null);
    return new Top(
        popped, states.target(below.state(), rules.left[rule]), below.pushed() + 1, below);
  }

  private Node node(List<Edge> path, int depth) {
    return depth == 0 ? head : path.get(depth - 1).below;
  }

  /** A head whose only way down begins with the path. */
  private Node copy(List<Edge> path) {
    Node below = node(path, path.size());
    for (int i = path.size() - 1; i >= 0; i--) {
      below = path.get(i).above.slot < 0 ? GraphStack.copy(path.get(i), below) : path.get(i).above;
    }
    return below;
  }
}
