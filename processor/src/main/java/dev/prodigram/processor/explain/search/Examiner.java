package dev.prodigram.processor.explain.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Turns what a search proposes into an example, if the automaton and the lexer bear it out. */
final class Examiner {
  private final Terrain terrain;
  private final BiFunction<List<Parse>, Budget, Optional<Text>> writer;
  private final Predicate<Example> wanted;
  private boolean hasRejected;

  /**
   * Creates an examiner.
   *
   * @param writer gives a text for parses that all have the same tokens
   */
  Examiner(
      Terrain terrain,
      BiFunction<List<Parse>, Budget, Optional<Text>> writer,
      Predicate<Example> wanted) {
    this.terrain = terrain;
    this.writer = writer;
    this.wanted = wanted;
  }

  /** Takes the first parser's parse from one trail and the second's from the other. */
  Optional<Example> examine(Trail firstTrail, Trail secondTrail, Budget budget) {
    Optional<Parse> first = terrain.parse(firstTrail, true, budget);
    Optional<Parse> second = terrain.parse(secondTrail, false, budget);
    Optional<Example> example =
        first.isPresent() && second.isPresent()
            ? spell(firstTrail.dispute(), first.get(), second.get(), budget).filter(wanted)
            : Optional.empty();
    hasRejected |= example.isEmpty();
    return example;
  }

  /** Whether some proposal has proved unreal, so that second-best routes are worth keeping. */
  boolean hasRejected() {
    return hasRejected;
  }

  private Optional<Example> spell(Dispute dispute, Parse first, Parse second, Budget budget) {
    boolean same = first.tokens().equals(second.tokens());
    Optional<Text> firstText = writer.apply(same ? List.of(first, second) : List.of(first), budget);
    Optional<Text> secondText = same ? firstText : writer.apply(List.of(second), budget);
    if (firstText.isEmpty() || secondText.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Example(
            dispute,
            new Example.Reading(first, firstText.get()),
            new Example.Reading(second, secondText.get())));
  }
}
