package dev.prodigram.runtime.internal.syntax;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps a node for each slot of a parser's stack. It is told of each move after it is made. */
public final class SyntaxBuilder {
  /** How many steps make a bundle. */
  private static final int BUNDLE = 32;

  /** A node that is heavier gets a block of its own, which an edit inside it must copy. */
  private static final int BLOCK = 512;

  /** A list that may get more steps, of which the last few are in no bundle. */
  private static final class OpenList {
    final List<SyntaxNode> parts = new ArrayList<>();
    int loose;
  }

  private final ParseStack stack;
  private final int[] lengths;
  private final BitSet extendsList;
  private final PackedNodes.Writer writer = new PackedNodes.Writer();
  private SyntaxNode[] nodes = new SyntaxNode[32];

  /** By slot: the list that its node is the first part of, if it has steps. */
  private @Nullable OpenList[] lists = new OpenList[32];

  private @Nullable Object lastMark;

  public SyntaxBuilder(ParseTables tables, ParseStack stack) {
    this.stack = stack;
    this.lengths = tables.rules.length;
    this.extendsList = tables.outline().extendsList;
  }

  /**
   * Adds the token on top of the stack.
   *
   * @param examined the last offset that the lexer has looked at
   * @param mark the lexer's state after the token
   */
  public void shifted(int flags, int examined, @Nullable Object mark) {
    int top = stack.top;
    int from = stack.ends[top - 1];
    lastMark = Objects.equals(mark, lastMark) ? lastMark : mark;
    put(
        SyntaxNode.token(
            stack.states[top],
            flags,
            stack.starts[top] - from,
            stack.ends[top] - from,
            ahead(examined),
            lastMark));
  }

  /** The parts of the rule that has just been reduced, for {@link #reduced}. */
  public SyntaxNode[] parts(int rule) {
    int skipped = extendsList.get(rule) ? 1 : 0;
    SyntaxNode[] parts = new SyntaxNode[lengths[rule] - skipped];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = node(stack.top + skipped + i);
    }
    return parts;
  }

  public void reduced(
      int rule, SyntaxNode[] parts, int flags, int examined, @Nullable Object value) {
    int step = extendsList.get(rule) ? SyntaxNode.STEP : 0;
    int state = stack.states[stack.top];
    put(lightened(SyntaxNode.of(rule, state, flags | step, ahead(examined), value, parts)));
  }

  /** Makes a node that of the top slot, or the next step of the list there. */
  public void put(SyntaxNode node) {
    int top = stack.top;
    if (node.is(SyntaxNode.STEP)) {
      extend(top, node);
      return;
    }
    if (top == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * top);
      lists = Arrays.copyOf(lists, 2 * top);
    }
    nodes[top] = node;
    lists[top] = null;
  }

  /** The node of a slot, whose list then takes no more steps. */
  public SyntaxNode node(int slot) {
    OpenList list = lists[slot];
    if (list == null) {
      return nodes[slot];
    }
    return lightened(sequence(SyntaxNode.LIST, 0, list.parts));
  }

  /** The tree of a parse that has ended. It holds no block of another tree but whole ones. */
  public SyntaxNode root() {
    return writer.pack(requireNonNull(node(1)));
  }

  private void extend(int slot, SyntaxNode step) {
    OpenList list = lists[slot];
    if (list == null) {
      list = new OpenList();
      list.parts.add(nodes[slot]);
      lists[slot] = list;
    }
    list.parts.add(step);
    list.loose = step.rule == SyntaxNode.BUNDLE ? 0 : list.loose + 1;
    if (list.loose == BUNDLE) {
      List<SyntaxNode> steps = list.parts.subList(list.parts.size() - BUNDLE, list.parts.size());
      SyntaxNode bundle = sequence(SyntaxNode.BUNDLE, SyntaxNode.STEP, steps);
      steps.clear();
      list.parts.add(writer.pack(bundle));
      list.loose = 0;
    }
  }

  private static SyntaxNode sequence(int rule, int flags, List<SyntaxNode> parts) {
    SyntaxNode last = parts.get(parts.size() - 1);
    int decided = last.flags & SyntaxNode.DECIDED;
    return SyntaxNode.of(
        rule, last.state, flags | decided, 0, null, parts.toArray(SyntaxNode.NO_PARTS));
  }

  private SyntaxNode lightened(SyntaxNode node) {
    return node.weight > BLOCK ? writer.pack(node) : node;
  }

  private int ahead(int examined) {
    return Math.max(0, examined - stack.ends[stack.top]);
  }
}
