package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Recognizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the searches on one automaton, and shares a fixed number of steps among its conflicts. */
public final class ExampleFinder {
  /** Steps for one group in each round, so that hard groups cannot starve easy ones. */
  private static final List<Integer> ROUNDS = List.of(3_000, 30_000, 200_000);

  private static final int STEPS_PER_STATE = 500;
  private static final int UNIFYING_STEPS = 1_000_000;
  private static final int ROUTINE_STEPS = 120_000;
  private static final int SENTENCE_STEPS = 60_000;
  private static final int FOLLOW_UP_STEPS = 600_000;
  private static final int FOLLOW_UP_STEPS_EACH = 20_000;
  private static final int LOSS_STEPS = 5_000;
  private static final int DIFFERENCE_STEPS = 20_000;

  private final Terrain terrain;
  private final Scribe scribe;
  private final Examiner examiner;
  private final Budget followUps = new Budget(FOLLOW_UP_STEPS);
  private final Budget trials = new Budget(FOLLOW_UP_STEPS);

  public ExampleFinder(Automaton automaton, LexerPlan plan) {
    terrain = Terrain.of(automaton);
    scribe = new Scribe(terrain, plan);
    examiner = new Examiner(terrain, scribe::write, example -> true);
  }

  /**
   * For each group of disputes, a shortest text found that has two parses because of one.
   *
   * @param isRoutine whether the grammar may well be sound, so that each of its builds pays for the
   *     search
   */
  public List<Optional<Example>> ambiguities(List<List<Dispute>> groups, boolean isRoutine) {
    Map<Integer, Example> found = new HashMap<>();
    Budget total = new Budget(isRoutine ? ROUTINE_STEPS : UNIFYING_STEPS);
    List<Integer> open = IntStream.range(0, groups.size()).boxed().toList();
    for (int steps : ROUNDS) {
      List<Integer> unfinished = new ArrayList<>();
      for (int i = 0; i < open.size(); i++) {
        int group = open.get(i);
        int share = Math.max(ROUNDS.get(0), total.left() / (open.size() - i));
        Budget budget = total.part(Math.min(scaled(steps), share) + groups.get(group).size());
        Optional<Example> example =
            UnifyingSearch.find(terrain, examiner, groups.get(group), budget);
        if (example.isPresent()) {
          found.put(group, example.get());
        } else if (budget.left() == 0 && scaled(steps) == steps) {
          unfinished.add(group);
        }
      }
      open = unfinished;
    }
    SentenceSearch.improve(terrain, examiner, groups, found, new Budget(scaled(SENTENCE_STEPS)));
    return IntStream.range(0, groups.size())
        .mapToObj(group -> Optional.ofNullable(found.get(group)))
        .toList();
  }

  /** A small automaton has shown all it has long before a large one. */
  private int scaled(int steps) {
    return Math.min(steps, STEPS_PER_STATE * terrain.vertices().size());
  }

  /** A shortest ambiguous text among those that are wanted. */
  public Optional<Example> ambiguity(List<Dispute> disputes, Predicate<Example> wanted) {
    Examiner choosy = new Examiner(terrain, scribe::write, wanted);
    return UnifyingSearch.find(
        terrain, choosy, disputes, trials.part(scaled(FOLLOW_UP_STEPS_EACH) + disputes.size()));
  }

  /**
   * The same, with steps of its own; memory grows with them. It also finds texts whose readings
   * part at several conflicts in turn, such as two lambdas of which each reading sees one.
   */
  public Optional<Example> ambiguity(List<Dispute> disputes, Predicate<Example> wanted, int steps) {
    Examiner choosy = new Examiner(terrain, scribe::write, wanted);
    Budget total = new Budget(steps);
    List<Scope> rounds = Scope.rounds(terrain.automaton());
    for (int i = 0; i < rounds.size(); i++) {
      Budget share = total.part(i + 1 < rounds.size() ? total.left() / 2 : steps);
      Optional<Example> found =
          UnifyingSearch.find(terrain, choosy, disputes, share, rounds.get(i));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Two texts that begin alike and need different moves of one of the disputes. If no text lexes to
   * the tokens, the example has their names instead, and may be ambiguous.
   */
  public Optional<Example> continuations(List<Dispute> disputes) {
    Examiner naming =
        new Examiner(
            terrain,
            (parses, budget) -> Optional.of(Text.naming(parses.get(0).tokens())),
            example -> true);
    return PartingSearch.find(terrain, examiner, disputes, followUp(disputes))
        .or(() -> PartingSearch.find(terrain, naming, disputes, followUp(disputes)));
  }

  /** A short text that the other parser refuses. Those around the disputes are tried first. */
  public Optional<Text> refusedBy(Automaton other, List<Dispute> disputes) {
    Recognizer recognizer = new Recognizer(other);
    Function<Example, Optional<Text>> loss =
        example ->
            Stream.of(example.first(), example.second())
                .filter(reading -> recognizer.refuses(reading.parse().tokens()))
                .map(Example.Reading::text)
                .findFirst();
    Examiner choosy = new Examiner(terrain, scribe::write, it -> loss.apply(it).isPresent());
    Budget budget = new Budget(scaled(LOSS_STEPS) + disputes.size());
    return PartingSearch.find(terrain, choosy, disputes, budget)
        .flatMap(loss)
        .or(
            () ->
                DifferenceSearch.find(
                    terrain, scribe, other, new Budget(scaled(DIFFERENCE_STEPS))));
  }

  private Budget followUp(List<Dispute> disputes) {
    return followUps.part(scaled(FOLLOW_UP_STEPS_EACH) + disputes.size());
  }
}
