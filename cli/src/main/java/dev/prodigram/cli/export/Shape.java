package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.regex.CodePoints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A regular expression over symbols or characters. The factories keep it flat and short. */
sealed interface Shape {
  static Shape empty() {
    return new Sequence(List.of());
  }

  record Chars(CodePoints set) implements Shape {}

  record Use(Symbol symbol) implements Shape {}

  record Sequence(List<Shape> parts) implements Shape {}

  /** Alternatives, in the order in which a backtracking matcher must try them. */
  record Choice(List<Shape> parts) implements Shape {}

  /** The body with one of the suffixes {@code ?}, {@code *} and {@code +}. */
  record Repeat(Shape body, char suffix) implements Shape {}

  static Shape sequence(Shape... parts) {
    return sequence(List.of(parts));
  }

  static Shape sequence(List<Shape> parts) {
    List<Shape> flat = new ArrayList<>();
    for (Shape part : parts.stream().flatMap(it -> row(it).stream()).toList()) {
      if (part instanceof Repeat repeat && repeat.suffix() == '*') {
        List<Shape> body = row(repeat.body());
        List<Shape> before = flat.subList(Math.max(0, flat.size() - body.size()), flat.size());
        if (before.equals(body)) {
          before.clear();
          flat.add(new Repeat(repeat.body(), '+'));
          continue;
        }
      }
      flat.add(part);
    }
    return flat.size() == 1 ? flat.get(0) : new Sequence(flat);
  }

  /** Either, with the end that both share written once. */
  static Shape choice(Shape first, Shape second) {
    if (first.equals(second)) {
      return first;
    }
    if (first.equals(empty()) || second.equals(empty())) {
      return optional(first.equals(empty()) ? second : first);
    }
    List<Shape> one = row(first);
    List<Shape> other = row(second);
    int shared = 0;
    // The first keeps a part of its own, or it would come to be tried second.
    while (shared < Math.min(one.size() - 1, other.size())
        && one.get(one.size() - 1 - shared).equals(other.get(other.size() - 1 - shared))) {
      shared++;
    }
    if (shared > 0) {
      return sequence(
          choice(
              sequence(one.subList(0, one.size() - shared)),
              sequence(other.subList(0, other.size() - shared))),
          sequence(one.subList(one.size() - shared, one.size())));
    }
    if (second instanceof Repeat repeat && repeat.suffix() == '?') {
      return optional(choice(first, repeat.body()));
    }
    if (first instanceof Chars some && second instanceof Chars more) {
      return new Chars(some.set().union(more.set()));
    }
    return new Choice(
        Stream.of(first, second)
            .flatMap(it -> it instanceof Choice choice ? choice.parts().stream() : Stream.of(it))
            .toList());
  }

  static Shape optional(Shape body) {
    if (body instanceof Repeat repeat) {
      return repeat.suffix() == '+' ? star(repeat.body()) : body;
    }
    return body.equals(empty()) ? empty() : new Repeat(body, '?');
  }

  static Shape star(Shape body) {
    return body.equals(empty()) ? empty() : new Repeat(body, '*');
  }

  /** The parts that stand one after another in a shape. */
  static List<Shape> row(Shape shape) {
    return shape instanceof Sequence sequence ? sequence.parts() : List.of(shape);
  }

  /** The same shape, with other symbols in the place of these. */
  default Shape renamed(Map<Symbol, Symbol> others) {
    if (this instanceof Choice choice) {
      return new Choice(choice.parts().stream().map(part -> part.renamed(others)).toList());
    }
    if (this instanceof Sequence sequence) {
      return new Sequence(sequence.parts().stream().map(part -> part.renamed(others)).toList());
    }
    if (this instanceof Repeat repeat) {
      return new Repeat(repeat.body().renamed(others), repeat.suffix());
    }
    return this instanceof Use use
        ? new Use(others.getOrDefault(use.symbol(), use.symbol()))
        : this;
  }

  /** The shape in infix notation, with groups opened by {@code open} and parts parted by a gap. */
  default String write(String open, String gap, Function<Shape, String> leaf) {
    if (this instanceof Choice choice) {
      return choice.parts().stream()
          .map(part -> part.write(open, gap, leaf))
          .collect(Collectors.joining(gap + "|" + gap));
    }
    if (this instanceof Sequence sequence) {
      return sequence.parts().stream()
          .map(part -> grouped(part instanceof Choice, open, part.write(open, gap, leaf)))
          .collect(Collectors.joining(gap));
    }
    if (this instanceof Repeat repeat) {
      boolean isAtom = repeat.body() instanceof Chars || repeat.body() instanceof Use;
      return grouped(!isAtom, open, repeat.body().write(open, gap, leaf)) + repeat.suffix();
    }
    return leaf.apply(this);
  }

  private static String grouped(boolean needed, String open, String text) {
    return needed ? open + text + ")" : text;
  }
}
