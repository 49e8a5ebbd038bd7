package dev.prodigram.processor.explain.search;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The upper part of a parser's stack. Stacks that grow from one bottom are shared, so equal stacks
 * are the same object.
 */
final class Stack {
  final Vertex top;

  /** How many states stand above the bottom. */
  final int height;

  /** A lower bound on the tokens that a sentence needs before the bottom and after the top. */
  final int distance;

  private final int hash;
  private final Distances distances;
  private final @Nullable Stack below;
  private final int[] surround;

  /** The stacks pushed on this one so far are a linked list, since most stacks get one or none. */
  private @Nullable Stack firstAbove;

  private @Nullable Stack nextBeside;

  /** A stack of one state. */
  Stack(Vertex bottom, Distances distances) {
    this(bottom, null, distances.surround(bottom), distances);
  }

  private Stack(Vertex top, @Nullable Stack below, int[] surround, Distances distances) {
    this.top = top;
    this.below = below;
    this.surround = surround;
    this.distances = distances;
    height = below == null ? 0 : below.height + 1;
    hash = (below == null ? 0 : below.hash * 8191) + top.state.index();
    int best = Derivations.FAR;
    for (int k = 0; k < surround.length; k++) {
      best = Math.min(best, surround[k] + top.numbers.rests[k]);
    }
    distance = best;
  }

  /** The distance, given that the next step completes this rule. */
  int distanceAfter(Rule rule) {
    int at = top.numbers.find(rule.index(), rule.right().size());
    return at == Kernel.NONE ? distance : surround[at];
  }

  /** How many states the two have alike on top. */
  int sharedTop(Stack other) {
    int shared = 0;
    Stack one = this;
    Stack two = other;
    for (; one != null && two != null && one.top.core == two.top.core; shared++) {
      one = one.below;
      two = two.below;
    }
    return shared;
  }

  Stack push(Vertex vertex) {
    for (Stack above = firstAbove; above != null; above = above.nextBeside) {
      if (above.top.equals(vertex)) {
        return above;
      }
    }
    Stack pushed = new Stack(vertex, this, distances.push(top, surround, vertex), distances);
    pushed.nextBeside = firstAbove;
    firstAbove = pushed;
    return pushed;
  }

  Stack pop(int count) {
    Stack stack = this;
    for (int i = 0; i < count; i++) {
      stack = requireNonNull(stack.below);
    }
    return stack;
  }

  Stack reduce(Rule rule) {
    Stack rest = pop(rule.right().size());
    return rest.push(requireNonNull(rest.top.after(rule.left())));
  }

  /** Identity would do, but asking the JVM for it is slow. */
  @Override
  public int hashCode() {
    return hash;
  }

  Vertex bottom() {
    return pop(height).top;
  }

  /** All of this stack's states, pushed on another. */
  Stack onto(Stack base) {
    Vertex[] vertices = new Vertex[height + 1];
    for (Stack stack = this; stack != null; stack = stack.below) {
      vertices[stack.height] = stack.top;
    }
    Stack result = base;
    for (Vertex vertex : vertices) {
      result = result.push(vertex);
    }
    return result;
  }
}
