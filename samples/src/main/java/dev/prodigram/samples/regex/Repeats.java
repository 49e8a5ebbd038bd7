package dev.prodigram.samples.regex;

import dev.prodigram.samples.regex.Candidates.Change;
import dev.prodigram.samples.regex.Regex.Between;
import dev.prodigram.samples.regex.Regex.Exactly;
import dev.prodigram.samples.regex.Regex.Greed;
import dev.prodigram.samples.regex.Regex.OneCharacter;
import dev.prodigram.samples.regex.Regex.Quantifier;
import dev.prodigram.samples.regex.Regex.Repeat;
import dev.prodigram.samples.regex.Regex.Sign;
import dev.prodigram.samples.regex.Regex.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Merges neighbouring repeats of one character, where the merged one tries the same counts in the
 * same order.
 */
final class Repeats {
  private static final int ENDLESS = Integer.MAX_VALUE;

  /** Larger counts are left alone, so that no sum overflows. */
  private static final int MAX_COUNT = 100_000;

  private record Run(OneCharacter atom, int least, int most, Optional<Greed> greed) {
    boolean isFixed() {
      return least == most;
    }

    Optional<Run> then(Run next) {
      // What a possessive repeat takes, it takes from the one after it too.
      boolean agree =
          isFixed()
              || (!greed.equals(Optional.of(Greed.POSSESSIVE))
                  && (next.isFixed() || greed.equals(next.greed)));
      int sum = most == ENDLESS || next.most == ENDLESS ? ENDLESS : most + next.most;
      return Optional.of(new Run(atom, least + next.least, sum, isFixed() ? next.greed : greed))
          .filter(run -> agree && atom.equals(next.atom) && run.isSmall());
    }

    boolean isSmall() {
      return least <= MAX_COUNT && (most <= MAX_COUNT || most == ENDLESS);
    }

    Term term() {
      if (isFixed()) {
        return least == 1 ? atom : new Repeat(atom, new Exactly(least), Optional.empty());
      }
      Quantifier quantifier =
          new Between(least, Optional.of(most).filter(count -> count != ENDLESS));
      if (most == ENDLESS && least <= 1) {
        quantifier = least == 0 ? Sign.ANY : Sign.SOME;
      }
      return new Repeat(atom, most == 1 ? Sign.OPTIONAL : quantifier, greed);
    }
  }

  private Repeats() {}

  /** The ways to write the first terms as one, from the most terms to the fewest. */
  static Stream<Change> merged(List<Term> terms) {
    Deque<Change> changes = new ArrayDeque<>();
    Optional<Run> run = run(terms.get(0));
    for (int count = 1; run.isPresent(); count++) {
      Run sofar = run.get();
      if (count > 1 || !sofar.term().equals(terms.get(0))) {
        changes.push(new Change(count, List.of(sofar.term())));
      }
      run = count < terms.size() ? run(terms.get(count)).flatMap(sofar::then) : Optional.empty();
    }
    return changes.stream();
  }

  private static Optional<Run> run(Term term) {
    if (term instanceof OneCharacter atom) {
      return Optional.of(new Run(atom, 1, 1, Optional.empty()));
    }
    if (!(term instanceof Repeat repeat) || !(repeat.atom() instanceof OneCharacter atom)) {
      return Optional.empty();
    }
    Quantifier quantifier = repeat.quantifier();
    int least = quantifier.equals(Sign.SOME) ? 1 : 0;
    int most = quantifier.equals(Sign.OPTIONAL) ? 1 : ENDLESS;
    if (quantifier instanceof Exactly exactly) {
      least = exactly.count();
      most = exactly.count();
    } else if (quantifier instanceof Between between) {
      least = between.least();
      most = between.most().orElse(ENDLESS);
    }
    return Optional.of(new Run(atom, least, most, repeat.greed())).filter(Run::isSmall);
  }
}
