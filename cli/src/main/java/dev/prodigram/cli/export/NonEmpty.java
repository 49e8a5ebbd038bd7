package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Rewrites shapes for a format in which no rule or token may match the empty text. */
final class NonEmpty {
  private final Set<Symbol> nullable = new HashSet<>();

  /** The symbols that can match some text. */
  private final Set<Symbol> solid = new HashSet<>();

  NonEmpty(Grammar grammar) {
    for (Lexicon.Token token : grammar.lexicon().tokens()) {
      boolean hasText = true;
      if (token.spelling() instanceof Lexicon.Pattern it && it.regex().matchesEmpty()) {
        nullable.add(token.terminal());
        hasText =
            it.regex().branches().stream()
                .anyMatch(b -> !b.body().states().get(0).edges().isEmpty());
      }
      if (hasText) {
        solid.add(token.terminal());
      }
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : grammar.rules()) {
        grew |= nullable.containsAll(rule.right()) && nullable.add(rule.left());
        grew |= rule.right().stream().anyMatch(solid::contains) && solid.add(rule.left());
      }
    }
  }

  /** The shape's language, where each symbol now stands only for its texts that are not empty. */
  Shape whole(Shape shape) {
    if (shape instanceof Shape.Use use && nullable.contains(use.symbol())) {
      return solid.contains(use.symbol()) ? Shape.optional(use) : Shape.empty();
    }
    if (shape instanceof Shape.Sequence sequence) {
      return Shape.sequence(sequence.parts().stream().map(this::whole).toList());
    }
    if (shape instanceof Shape.Choice choice) {
      return choice.parts().stream().map(this::whole).reduce(Shape::choice).orElseThrow();
    }
    if (shape instanceof Shape.Repeat repeat) {
      Optional<Shape> body = of(repeat.body());
      return (isNullable(repeat)
              ? body.map(it -> Shape.optional(again(it, repeat)))
              : body.map(it -> again(it, repeat)))
          .orElse(Shape.empty());
    }
    return shape;
  }

  /** The same without the empty text, or nothing if that is all there is. */
  Optional<Shape> of(Shape shape) {
    if (!isNullable(shape)) {
      return Optional.of(whole(shape));
    }
    if (shape instanceof Shape.Repeat repeat) {
      return of(repeat.body()).map(body -> again(body, repeat));
    }
    if (shape instanceof Shape.Choice choice) {
      return choice.parts().stream().flatMap(part -> of(part).stream()).reduce(Shape::choice);
    }
    if (shape instanceof Shape.Use use) {
      return Optional.of(shape).filter(it -> solid.contains(use.symbol()));
    }
    List<Shape> row = Shape.row(shape);
    List<Shape> starts = new ArrayList<>();
    for (int first = 0; first < row.size(); first++) {
      Shape rest = whole(Shape.sequence(row.subList(first + 1, row.size())));
      of(row.get(first)).ifPresent(start -> starts.add(Shape.sequence(start, rest)));
    }
    return starts.stream().reduce(Shape::choice);
  }

  private static Shape again(Shape body, Shape.Repeat repeat) {
    return repeat.suffix() == '?' ? body : new Shape.Repeat(body, '+');
  }

  private boolean isNullable(Shape shape) {
    if (shape instanceof Shape.Sequence sequence) {
      return sequence.parts().stream().allMatch(this::isNullable);
    }
    if (shape instanceof Shape.Choice choice) {
      return choice.parts().stream().anyMatch(this::isNullable);
    }
    if (shape instanceof Shape.Repeat repeat) {
      return repeat.suffix() != '+' || isNullable(repeat.body());
    }
    return shape instanceof Shape.Use use && nullable.contains(use.symbol());
  }
}
