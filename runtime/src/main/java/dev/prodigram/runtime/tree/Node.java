package dev.prodigram.runtime.tree;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value at its place in a tree. {@code XWalker.of(tree)} gives the root, for a grammar that is
 * {@code @Walkable}.
 *
 * <pre>{@code
 * Node<Expr> root = ExprWalker.of(tree);
 * List<Node<Call>> calls = root.find(Call.class);
 * Expr folded = root.rewrite(Expr.class, Folding::fold);
 * }</pre>
 *
 * <p>A record's children are the values of its components, in order, with lists and optionals
 * opened. Strings, numbers, characters, booleans and spans are not nodes. Any other value that is
 * not one of the grammar's records is a node with no children.
 *
 * <p>No method recurses, so a tree may be of any depth. A rewrite changes nothing in place, and
 * shares each subtree in which it replaced nothing.
 *
 * @param <T> the type of the value
 */
public final class Node<T> {
  private static final int MAX_ROUNDS = 1_000;

  private static final Comparator<Node<?>> BY_PLACE =
      (one, other) -> one.slot != other.slot ? one.slot - other.slot : one.index - other.index;

  /** Where a node's path leads to from a root. */
  private record Counterpart(Node<?> root, Node<?> node) {}

  final Shapes shapes;
  private final T value;
  final @Nullable Node<?> parent;

  /** The component of the parent, and the place in that if it is a list, or -1. */
  final int slot;

  final int index;

  /** The last answer of {@link #in}. Threads may race, as it is immutable. */
  private @Nullable Counterpart counterpart;

  /** The children, once a path has been followed through them. */
  private @Nullable List<Node<?>> visited;

  Node(Shapes shapes, T value, @Nullable Node<?> parent, int slot, int index) {
    this.shapes = shapes;
    this.value = value;
    this.parent = parent;
    this.slot = slot;
    this.index = index;
  }

  /** The value at this place. */
  public T value() {
    return value;
  }

  /** The node that holds this one; empty at the root. */
  public Optional<Node<?>> parent() {
    return Optional.ofNullable(parent);
  }

  /** The way here from the root, such as {@code args[1].left}; empty at the root. */
  public String path() {
    Deque<String> steps = new ArrayDeque<>();
    for (Node<?> at = this; at.parent != null; at = at.parent) {
      String name = requireNonNull(shapes.of(at.parent.value())).names[at.slot].replace("?", "");
      steps.push(
          (name.isEmpty() || at.parent.parent == null ? "" : ".")
              + name
              + (at.index < 0 ? "" : "[" + at.index + "]"));
    }
    return String.join("", steps);
  }

  /** The nodes directly under this one. */
  public List<Node<?>> children() {
    Shapes.Shape shape = shapes.of(value());
    List<Node<?>> children = new ArrayList<>();
    @Nullable Object[] parts = shape == null ? new Object[0] : shape.parts.apply(value);
    for (int i = 0; i < parts.length; i++) {
      int position = 0;
      for (Object child : Shapes.valuesOf(parts[i])) {
        if (!(child == null
                || child instanceof CharSequence
                || child instanceof Number
                || child instanceof Character
                || child instanceof Boolean
                || child instanceof Span)
            || child instanceof Record) {
          children.add(
              new Node<>(shapes, child, this, i, parts[i] instanceof List ? position : -1));
        }
        position++;
      }
    }
    return Collections.unmodifiableList(children);
  }

  /**
   * Visits this node and all under it, depth first.
   *
   * @param enter told of a node before its children; it returns false to skip them
   * @param leave told of each entered node after its children
   */
  public void walk(Predicate<Node<?>> enter, Consumer<Node<?>> leave) {
    Deque<Node<?>> open = new ArrayDeque<>();
    Deque<Iterator<Node<?>>> pending = new ArrayDeque<>();
    pending.push(List.<Node<?>>of(this).iterator());
    while (pending.getFirst().hasNext() || !open.isEmpty()) {
      if (pending.getFirst().hasNext()) {
        Node<?> node = pending.getFirst().next();
        open.push(node);
        pending.push(enter.test(node) ? node.children().iterator() : Collections.emptyIterator());
      } else {
        pending.pop();
        leave.accept(open.pop());
      }
    }
  }

  /** The nodes of a type, from this one down, with each parent before its children. */
  public <N> List<Node<N>> find(Class<N> type) {
    List<Node<N>> found = new ArrayList<>();
    walk(
        node -> !type.isInstance(node.value) || found.add(node.holding(type.cast(node.value))),
        node -> {});
    return Collections.unmodifiableList(found);
  }

  /**
   * This node's value after a rule has been applied to each value of a type in it, children first.
   * The rule returns its argument to keep it.
   *
   * @throws IllegalArgumentException if a result does not fit its component
   */
  public <N> T rewrite(Class<N> type, UnaryOperator<N> rule) {
    return splice(type, node -> Collections.singletonList(rule.apply(node.value)));
  }

  /**
   * Repeats {@link #rewrite} until the tree {@linkplain #isLike stays alike}.
   *
   * @throws IllegalStateException if it still changes after 1,000 rounds
   */
  public <N> T rewriteFully(Class<N> type, UnaryOperator<N> rule) {
    Node<T> current = this;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      T next = current.rewrite(type, rule);
      if (current.isLike(next)) {
        return current.value;
      }
      current = holding(next);
    }
    throw new IllegalStateException(
        "the tree still changes after " + MAX_ROUNDS + " rounds; does one rule undo another?");
  }

  /**
   * Like {@link #rewrite}, but the rule gives a list of values to stand in each one's place. So it
   * can remove and insert:
   *
   * <pre>{@code
   * root.splice(Stmt.class, node ->
   *     node.value() instanceof Pass ? List.of()
   *         : node.value() instanceof Return ? List.of(new Cleanup(), node.value())
   *         : List.of(node.value()));
   * }</pre>
   *
   * <p>A list of one fits anywhere. An empty one fits only in a {@code List}, {@code Optional} or
   * {@code @Nullable} component, and a longer one only in a {@code List}. The rule also gets this
   * node, if that has the type, and must give just one value for it.
   *
   * @param rule gets a node whose value has its children rewritten, and whose parents are as yet
   *     unchanged
   * @throws IllegalArgumentException if the values do not fit their place
   */
  @SuppressWarnings("unchecked") // The rule can give another type only if T is narrower than N.
  public <N> T splice(Class<N> type, Function<Node<N>, List<? extends N>> rule) {
    return (T) Splicer.splice(this, type, rule);
  }

  /**
   * The root of a tree like this node's, with another value at this place.
   *
   * @throws IllegalArgumentException if the value does not fit the component
   */
  public Node<?> replace(Object replacement) {
    Object now = replacement;
    for (Node<?> at = this; at.parent != null; at = at.parent) {
      now = Splicer.rebuild(at.parent, List.of(at), List.of(List.of(now)));
    }
    return shapes.root(now);
  }

  /**
   * The node that this one's path leads to from another root. For one path and one root it is
   * always the same object, and to ask for all the nodes of a tree takes linear time.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Node<?> in(Node<?> root) {
    Deque<Node<?>> steps = new ArrayDeque<>();
    Node<?> found = root;
    for (Node<?> at = this; at.parent != null; at = at.parent) {
      Counterpart known = at.counterpart;
      if (known != null && known.root() == root) {
        found = known.node();
        break;
      }
      steps.push(at);
    }
    for (Node<?> step : steps) {
      Node<?> child = found.childAt(step);
      if (child == null
          || shapes.of(found.value()) != shapes.of(requireNonNull(step.parent).value())) {
        throw new IllegalArgumentException("the tree has no " + this);
      }
      found = child;
      step.counterpart = new Counterpart(root, found);
    }
    return found;
  }

  /** The child that is in the same place here as another node is in its parent. */
  private synchronized @Nullable Node<?> childAt(Node<?> other) {
    if (visited == null) {
      visited = children();
    }
    int place = Collections.binarySearch(visited, other, BY_PLACE);
    return place < 0 ? null : visited.get(place);
  }

  /**
   * Whether this node's value equals another, spans aside, so a tree that a test builds may have
   * null for each. Unlike a record's {@code equals}, it is safe at any depth.
   */
  public boolean isLike(Object other) {
    return Comparison.areAlike(this, other);
  }

  /**
   * The {@linkplain #path path} of the first place where this node's value and another differ, or
   * nothing if they are {@linkplain #isLike alike}. Where one list is a beginning of the other,
   * that is the first element that it lacks.
   *
   * <pre>{@code
   * assertEquals(Optional.empty(), ExprWalker.of(parsed).firstDifference(wanted));
   * }</pre>
   */
  public Optional<String> firstDifference(Object other) {
    return Comparison.firstDifference(this, other);
  }

  /** The value's class and the path, as in {@code Num at args[1].left}. */
  @Override
  public String toString() {
    return value().getClass().getSimpleName() + " at " + (parent == null ? "the root" : path());
  }

  <N> Node<N> holding(N other) {
    return new Node<>(shapes, other, parent, slot, index);
  }
}
