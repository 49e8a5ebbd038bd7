package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Automaton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs the searches on one automaton, and shares a fixed number of steps among its conflicts. */
public final class ExampleFinder {
  /** Steps for one group in each round, so that hard groups cannot starve easy ones. */
  private static final List<Integer> ROUNDS = List.of(3_000, 30_000, 200_000);

  private static final int STEPS_PER_STATE = 500;
  private static final int UNIFYING_STEPS = 1_500_000;
  private static final int SENTENCE_STEPS = 60_000;
  private static final int PARTING_STEPS = 500_000;
  private static final int PARTING_STEPS_EACH = 30_000;

  private final Terrain terrain;
  private final Examiner examiner;
  private final Budget parting = new Budget(PARTING_STEPS);

  public ExampleFinder(Automaton automaton, LexerPlan plan) {
    terrain = Terrain.of(automaton);
    examiner = new Examiner(terrain, new Scribe(terrain, plan));
  }

  /** For each group of disputes, a shortest text found that has two parses because of one. */
  public List<Optional<Example>> ambiguities(List<List<Dispute>> groups) {
    Map<Integer, Example> found = new HashMap<>();
    Budget total = new Budget(UNIFYING_STEPS);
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

  /** Two texts that begin alike and need different moves of one of the disputes. */
  public Optional<Example> continuations(List<Dispute> disputes) {
    Budget budget = parting.part(PARTING_STEPS_EACH + disputes.size());
    return PartingSearch.find(terrain, examiner, disputes, budget);
  }
}
