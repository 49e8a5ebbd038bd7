package dev.prodigram.processor.explain.search;

import java.util.List;
import java.util.Optional;

/** Turns what a search proposes into an example, if the automaton and the lexer bear it out. */
final class Examiner {
  private final Terrain terrain;
  private final Scribe scribe;
  private boolean hasRejected;

  Examiner(Terrain terrain, Scribe scribe) {
    this.terrain = terrain;
    this.scribe = scribe;
  }

  /** Takes the first parser's parse from one trail and the second's from the other. */
  Optional<Example> examine(Trail firstTrail, Trail secondTrail, Budget budget) {
    budget.spend(20);
    Optional<Parse> first = terrain.parse(firstTrail, true);
    Optional<Parse> second = terrain.parse(secondTrail, false);
    Optional<Example> example =
        first.isPresent() && second.isPresent()
            ? spell(firstTrail.dispute(), first.get(), second.get(), budget)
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
    Optional<Text> firstText = scribe.write(same ? List.of(first, second) : List.of(first), budget);
    Optional<Text> secondText = same ? firstText : scribe.write(List.of(second), budget);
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
