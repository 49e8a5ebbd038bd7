package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Moves look-around out to the ends of a regex, by distributing over the choices that hold it. */
final class Shapes {
  /** A body without look-around, between guards. One that takes no text has all at its start. */
  record Shape(List<Guard> start, Node body, List<Guard> end) {
    boolean takesText() {
      return !body.equals(Node.Sequence.EMPTY);
    }
  }

  private record Kind(List<Guard> start, boolean takesText, List<Guard> end) {}

  private final Budget budget;

  private boolean looksInside;

  private Shapes(Budget budget) {
    this.budget = budget;
  }

  /** Alternatives that together match what the node does, unless it looks around mid-way. */
  static Optional<List<Shape>> atEnds(Node node, Budget budget) throws RegexException {
    Shapes finder = new Shapes(budget);
    List<Shape> shapes = finder.of(node);
    return finder.looksInside ? Optional.empty() : Optional.of(shapes);
  }

  private List<Shape> of(Node node) throws RegexException {
    Optional<Node.Look> look = node.find(Node.Look.class);
    List<Shape> shapes = new ArrayList<>();
    if (looksInside) {
      return shapes;
    } else if (look.isEmpty()) {
      shapes.add(
          new Shape(List.of(), Length.of(node).max() == 0 ? Node.Sequence.EMPTY : node, List.of()));
    } else if (node instanceof Node.Look) {
      for (List<Guard> guards : new LookArounds(budget).alternatives(look.get())) {
        shapes.add(new Shape(guards, Node.Sequence.EMPTY, List.of()));
      }
    } else if (node instanceof Node.Choice) {
      for (Node alternative : node.children()) {
        shapes.addAll(of(alternative));
      }
    } else if (node instanceof Node.Repeat repeat) {
      looksInside = repeat.max() > 1 && Length.of(repeat.body()).max() > 0;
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

  private Shape join(Shape left, Shape right) {
    if (!left.takesText()) {
      return new Shape(Canonical.guards(left.start(), right.start()), right.body(), right.end());
    }
    List<Guard> between = Canonical.guards(left.end(), right.start());
    if (!right.takesText()) {
      return new Shape(left.start(), left.body(), between);
    }
    looksInside |= !between.isEmpty();
    return new Shape(left.start(), Node.sequence(left.body(), right.body()), right.end());
  }

  /** Joins the shapes that have the same guards, and drops those that cannot match. */
  private List<Shape> merged(List<Shape> shapes) throws RegexException {
    Map<Kind, List<Shape>> kinds = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      Kind kind = new Kind(shape.start(), shape.takesText(), shape.end());
      budget.spend(100 + Canonical.size(kind.start()) + Canonical.size(kind.end()));
      if (!contradict(shape.start()) && !contradict(shape.end())) {
        kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(shape);
      }
    }
    if (!looksInside && kinds.size() > Budget.MAX_BRANCHES) {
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

  private static boolean contradict(List<Guard> guards) {
    return guards.stream().anyMatch(guard -> guards.contains(guard.opposite()));
  }
}
