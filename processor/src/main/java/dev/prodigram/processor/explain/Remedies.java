package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.ExampleFinder;
import dev.prodigram.processor.explain.search.Text;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.TooLargeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the proposals that work, trying as many as the automaton's size allows. */
final class Remedies {
  /** Rebuilding costs about one unit for each entry in the tables, and 100 for each conflict. */
  private static final int UNITS = 3_000_000;

  private static final int MIN_TRIALS = 6;
  private static final int MAX_TRIALS = 150;

  /** A fork alone needs no new tables, and counts as this part of a trial. */
  private static final int FORKS_PER_TRIAL = 4;

  /** Two places for a fork are named, since one of them may be in a jar. */
  private static final int MAX_FORKS = 2;

  private final Resolution resolution;
  private final ExampleFinder finder;
  private final Proposals proposals;
  private final List<Example> weighed;
  private final Map<List<Change>, Optional<Trial>> trials = new HashMap<>();
  private int allowance;

  /**
   * Prepares to try changes.
   *
   * @param weighed ambiguous examples that the user's priorities settle
   */
  Remedies(Resolution resolution, ExampleFinder finder, Dialect dialect, List<Example> weighed) {
    this.resolution = resolution;
    this.finder = finder;
    this.weighed = weighed;
    proposals = new Proposals(resolution, dialect);
    Automaton automaton = resolution.automaton();
    int size =
        automaton.states().stream().mapToInt(it -> it.moves().size() + it.gotos().size()).sum();
    int affordable = UNITS / (size + 100 * automaton.conflicts().size());
    allowance = FORKS_PER_TRIAL * Math.max(MIN_TRIALS, Math.min(MAX_TRIALS, affordable));
  }

  /**
   * The ambiguity with its remedies, and with an example that they decide. A choice in the tables
   * comes first, as it costs nothing at run time. A priority is offered if that would lose a text,
   * and for either reading if there is no such choice.
   */
  Finding.Ambiguity addTo(Finding.Ambiguity found) {
    Optional<Finding.Ambiguity> best = Optional.empty();
    for (List<Change> changes : proposals.choices(found)) {
      Optional<Finding.Ambiguity> next =
          trial(changes)
              .flatMap(it -> choose(found, it))
              // Choosing early between two productions rules out all that only the loser matches.
              .filter(it -> flaws(it) == 0 || !(found.cause() instanceof Cause.Twins));
      if (next.isPresent() && (best.isEmpty() || flaws(next.get()) < flaws(best.get()))) {
        best = next;
        if (flaws(next.get()) == 0) {
          return next.get();
        }
      }
    }
    Finding.Ambiguity result = best.orElse(found);
    List<Remedy> remedies = new ArrayList<>(result.remedies());
    List<Boolean> readings =
        remedies.isEmpty() ? List.of(true, false) : List.of(remedies.get(0).keepsFirst());
    readings.forEach(keepsFirst -> weigh(result, keepsFirst).ifPresent(remedies::add));
    return new Finding.Ambiguity(result.group(), result.contrast(), result.cause(), remedies);
  }

  private static int flaws(Finding.Ambiguity remedied) {
    Remedy remedy = remedied.remedies().get(0);
    return (remedy.trial().bringsConflicts() ? 2 : 0) + (remedy.loss().isPresent() ? 1 : 0);
  }

  private Optional<Finding.Ambiguity> choose(Finding.Ambiguity found, Trial trial) {
    List<Dispute> disputes = found.group().disputes();
    // Levels are needed in any case, even if they bring another conflict to light.
    if (!trial.settles(disputes)
        || (trial.bringsConflicts() && !(found.cause() instanceof Cause.Unranked))) {
      return Optional.empty();
    }
    Example shown = found.contrast().example();
    Optional<Example> decided =
        trial.decides(shown)
            ? Optional.of(shown)
            : finder
                .ambiguity(disputes, trial::decides)
                .filter(
                    it ->
                        !trial.leavesBoth(shown)
                            && it.first().text().size() <= shown.first().text().size());
    return decided.map(
        example -> {
          Contrast contrast = Contrast.of(example);
          Optional<Text> loss = finder.refusedBy(trial.after().automaton(), disputes);
          return new Finding.Ambiguity(
              found.group(),
              contrast,
              Diagnosis.of(found.group(), contrast),
              List.of(new Remedy(trial, trial.keepsFirst(example), loss)));
        });
  }

  /** A priority that chooses that reading, and under which no text is found to tie. */
  private Optional<Remedy> weigh(Finding.Ambiguity found, boolean keepsFirst) {
    List<Dispute> disputes = found.group().disputes();
    Example shown = found.contrast().example();
    for (Change change : proposals.priorities(found, keepsFirst)) {
      Optional<Trial> trial =
          trial(List.of(change))
              .filter(it -> it.settles(disputes) && !it.bringsConflicts())
              .filter(it -> found.group().examples().stream().allMatch(it::decides))
              .filter(it -> it.decides(shown) && it.keepsFirst(shown) == keepsFirst)
              .filter(it -> finder.ambiguity(disputes, it::ties).isEmpty());
      if (trial.isPresent()) {
        return Optional.of(new Remedy(trial.get(), keepsFirst, Optional.empty()));
      }
    }
    return Optional.empty();
  }

  /** The forks that cover the disputes and, of those, the ones that leave the fewest conflicts. */
  List<Remedy> forks(List<Dispute> disputes, List<Production> places) {
    List<Trial> working = new ArrayList<>();
    for (List<Change> changes : proposals.forks(places)) {
      if (changes.size() == 1 || working.isEmpty()) {
        trial(changes)
            .filter(it -> it.settles(disputes) && !it.bringsConflicts())
            .ifPresent(working::add);
      }
    }
    int fewest = working.stream().mapToInt(it -> it.after().open().size()).min().orElse(0);
    return working.stream()
        .filter(it -> it.after().open().size() == fewest)
        .limit(MAX_FORKS)
        .map(it -> new Remedy(it, true, Optional.empty()))
        .toList();
  }

  /** Both remedies as one, if they work together. */
  Optional<Remedy> join(Remedy one, Remedy other) {
    return trial(Stream.concat(one.changes().stream(), other.changes().stream()).toList())
        .filter(it -> !it.bringsConflicts())
        .map(it -> new Remedy(it, true, Optional.empty()));
  }

  /** Nothing if the changes undo a declared choice, or there is no time left to try them. */
  private Optional<Trial> trial(List<Change> changes) {
    return trials.computeIfAbsent(changes, this::attempt);
  }

  private Optional<Trial> attempt(List<Change> changes) {
    boolean isCheap = !resolution.isSpecialized() && changes.get(0) instanceof Change.Fork;
    int cost = isCheap ? 1 : FORKS_PER_TRIAL;
    if (allowance < cost) {
      return Optional.empty();
    }
    allowance -= cost;
    try {
      return Optional.of(new Trial(resolution, changes))
          .filter(it -> DeclaredChoices.areKept(resolution, it.after()))
          .filter(it -> weighed.stream().allMatch(example -> keepsWinner(it, example)));
    } catch (TooLargeException tooLarge) {
      allowance = 0;
      return Optional.empty();
    }
  }

  private boolean keepsWinner(Trial trial, Example example) {
    boolean firstWins =
        example.first().parse().weight(resolution::priority)
            > example.second().parse().weight(resolution::priority);
    return !trial.leavesBoth(example)
        && (!trial.decides(example) || trial.keepsFirst(example) == firstWins);
  }
}
