package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Code;
import java.util.List;
import java.util.stream.Stream;

/** Finds the symbols that a {@code ~} stands before. */
final class Touches {
  private Touches() {}

  /** The pattern with {@link Pattern#TOUCH} before each way through it that has a symbol. */
  static Pattern before(Pattern pattern, Quoted in) {
    if (Emptiness.empty(pattern).isEmpty()) {
      return new Pattern.Sequence(List.of(Pattern.TOUCH, pattern));
    }
    if (pattern instanceof Pattern.Choice choice) {
      return new Pattern.Choice(choice.parts().stream().map(part -> before(part, in)).toList());
    }
    if (pattern instanceof Pattern.AnyOrder) {
      throw in.mistake(Code.BAD_NOTATION, Messages.TOUCH_BESIDE_ANY_ORDER);
    }
    List<Pattern> parts = Pattern.flatten(pattern);
    if (parts.isEmpty()) {
      return pattern;
    }
    Pattern first = parts.get(0);
    Pattern rest = new Pattern.Sequence(parts.subList(1, parts.size()));
    if (first instanceof Pattern.Mark) {
      return new Pattern.Sequence(List.of(first, before(rest, in)));
    }
    Stream<Pattern> ways =
        first instanceof Pattern.Choice choice
            ? choice.parts().stream().map(way -> new Pattern.Sequence(List.of(way, rest)))
            : Stream.of(first);
    return new Pattern.Choice(ways.map(way -> before(way, in)).toList());
  }
}
