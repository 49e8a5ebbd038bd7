package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Moves look-around out to the ends of a regex, by distributing over the choices that hold it. */
final class Shapes {
  /** The guards at one position, of which the first is written at {@code offset}. */
  record Side(List<Guard> guards, int offset) {
    static final Side FREE = new Side(List.of(), 0);

    Side and(Side other) {
      return guards.isEmpty() ? other : new Side(Canonical.guards(guards, other.guards), offset);
    }

    boolean contradictsItself() {
      return guards.stream().anyMatch(guard -> guards.contains(guard.opposite()));
    }
  }

  /** A body without look-around, between guards. One that takes no text has all at its start. */
  record Shape(Side start, Node body, Side end) {
    boolean takesText() {
      return !body.equals(Node.Sequence.EMPTY);
    }
  }

  private record Kind(List<Guard> start, boolean takesText, List<Guard> end) {}

  private final Budget budget;

  Shapes(Budget budget) {
    this.budget = budget;
  }

  /** Alternatives that together match what the node does. */
  List<Shape> of(Node node) throws RegexException {
    Optional<Node.Look> look = node.find(Node.Look.class);
    List<Shape> shapes = new ArrayList<>();
    if (look.isEmpty()) {
      shapes.add(
          new Shape(Side.FREE, Length.of(node).max() == 0 ? Node.Sequence.EMPTY : node, Side.FREE));
    } else if (node instanceof Node.Look) {
      for (List<Guard> guards : new LookArounds(budget).alternatives(look.get())) {
        shapes.add(
            new Shape(new Side(guards, look.get().offset()), Node.Sequence.EMPTY, Side.FREE));
      }
    } else if (node instanceof Node.Choice) {
      for (Node alternative : node.children()) {
        shapes.addAll(of(alternative));
      }
    } else if (node instanceof Node.Repeat repeat) {
      if (repeat.max() > 1 && Length.of(repeat.body()).max() > 0) {
        throw Mistake.MISPLACED_LOOK.at(look.get().offset());
      }
      shapes.addAll(repeat.max() > 0 ? of(repeat.body()) : List.of());
      shapes.addAll(repeat.min() == 0 ? of(Node.Sequence.EMPTY) : List.of());
    } else {
      shapes.addAll(sequence(node.children()));
    }
    return merged(shapes);
  }

  private List<Shape> sequence(List<Node> items) throws RegexException {
    List<Shape> shapes = of(Node.Sequence.EMPTY);
    // A run of plain items is joined in one step, which keeps the bodies shallow.
    List<Node> run = new ArrayList<>();
    for (Node item : items) {
      if (item.find(Node.Look.class).isEmpty()) {
        run.add(item);
      } else {
        shapes = product(product(shapes, of(new Node.Sequence(run))), of(item));
        run = new ArrayList<>();
      }
    }
    return product(shapes, of(new Node.Sequence(run)));
  }

  private List<Shape> product(List<Shape> lefts, List<Shape> rights) throws RegexException {
    List<Shape> shapes = new ArrayList<>();
    for (Shape left : lefts) {
      for (Shape right : rights) {
        shapes.add(join(left, right));
      }
    }
    return merged(shapes);
  }

  private static Shape join(Shape left, Shape right) throws RegexException {
    if (!left.takesText()) {
      return new Shape(left.start().and(right.start()), right.body(), right.end());
    }
    Side between = left.end().and(right.start());
    if (!right.takesText()) {
      return new Shape(left.start(), left.body(), between);
    } else if (!between.guards().isEmpty()) {
      throw Mistake.MISPLACED_LOOK.at(between.offset());
    }
    return new Shape(left.start(), Node.sequence(left.body(), right.body()), right.end());
  }

  /** Joins the shapes that have the same guards, and drops those that cannot match. */
  private List<Shape> merged(List<Shape> shapes) throws RegexException {
    Map<Kind, List<Shape>> kinds = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      Kind kind = new Kind(shape.start().guards(), shape.takesText(), shape.end().guards());
      budget.spend(100 + Canonical.size(kind.start()) + Canonical.size(kind.end()));
      if (!shape.start().contradictsItself() && !shape.end().contradictsItself()) {
        kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(shape);
      }
    }
    if (kinds.size() > Budget.MAX_BRANCHES) {
      throw Mistake.TOO_MANY_LOOKS.at(0, Budget.MAX_BRANCHES);
    }
    List<Shape> result = new ArrayList<>();
    for (List<Shape> alike : kinds.values()) {
      Shape first = alike.get(0);
      List<Node> bodies = alike.stream().map(Shape::body).toList();
      boolean single = alike.size() == 1 || !first.takesText();
      result.add(single ? first : new Shape(first.start(), new Node.Choice(bodies), first.end()));
    }
    return result;
  }
}
