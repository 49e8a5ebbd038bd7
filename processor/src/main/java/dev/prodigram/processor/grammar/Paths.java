package dev.prodigram.processor.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Short ways through a pattern, as the leaves that lie on them. */
final class Paths {
  private Paths() {}

  /** The pattern and all that it holds, outermost first. */
  static Stream<Pattern> within(Pattern pattern) {
    return Stream.concat(Stream.of(pattern), partsOf(pattern).stream().flatMap(Paths::within));
  }

  private static List<Pattern> partsOf(Pattern pattern) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return sequence.parts();
    }
    if (pattern instanceof Pattern.Choice choice) {
      return choice.parts();
    }
    if (pattern instanceof Pattern.AnyOrder anyOrder) {
      return anyOrder.parts();
    }
    return pattern instanceof Pattern.Repeat repeat
        ? List.of(repeat.body(), repeat.separator())
        : List.of();
  }

  static List<Pattern.Leaf> shortest(Pattern pattern) {
    return avoiding(pattern, leaf -> false).orElseThrow();
  }

  /** A shortest way with no such leaf, if there is one. */
  static Optional<List<Pattern.Leaf>> avoiding(Pattern pattern, Predicate<Pattern.Leaf> avoided) {
    if (pattern instanceof Pattern.Leaf leaf) {
      return avoided.test(leaf) ? Optional.empty() : Optional.of(List.of(leaf));
    }
    if (pattern instanceof Pattern.Choice choice) {
      return choice.parts().stream()
          .flatMap(part -> avoiding(part, avoided).stream())
          .min(Comparator.comparingInt(List::size));
    }
    List<Pattern.Leaf> path = new ArrayList<>();
    for (Pattern part : row(pattern, 1)) {
      Optional<List<Pattern.Leaf>> piece = avoiding(part, avoided);
      if (piece.isEmpty()) {
        return piece;
      }
      path.addAll(piece.get());
    }
    return Optional.of(path);
  }

  /**
   * A short way that takes a part of the pattern, and has the given leaves in that part's place.
   */
  @SuppressWarnings("ReferenceEquality") // Equal parts may stand in different places.
  static List<Pattern.Leaf> through(Pattern pattern, Pattern part, List<Pattern.Leaf> leaves) {
    if (pattern == part) {
      return leaves;
    }
    Optional<Pattern> holder =
        partsOf(pattern).stream()
            .filter(each -> within(each).anyMatch(it -> it == part))
            .findFirst();
    if (holder.isEmpty()) {
      return shortest(pattern);
    }
    if (pattern instanceof Pattern.Choice) {
      return through(holder.get(), part, leaves);
    }
    boolean isSeparator =
        pattern instanceof Pattern.Repeat repeat && repeat.separator() == holder.get();
    return row(pattern, isSeparator ? 2 : 1).stream()
        .flatMap(each -> through(each, part, leaves).stream())
        .toList();
  }

  /** A short way that takes a part of the pattern. */
  static List<Pattern.Leaf> through(Pattern pattern, Pattern part) {
    return through(pattern, part, shortest(part));
  }

  /** The parts in a row, with a list's body at least so many times. */
  private static List<Pattern> row(Pattern pattern, int times) {
    if (!(pattern instanceof Pattern.Repeat repeat)) {
      return partsOf(pattern);
    }
    List<Pattern> row = new ArrayList<>(List.of(repeat.body()));
    for (int i = 1; i < Math.max(times, repeat.count().least()); i++) {
      row.addAll(List.of(repeat.separator(), repeat.body()));
    }
    return row;
  }
}
