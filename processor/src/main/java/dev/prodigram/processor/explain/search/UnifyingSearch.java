package dev.prodigram.processor.explain.search;

import java.util.List;
import java.util.Optional;

/**
 * Looks for a sentence with two parses by working outwards from a dispute, after Isradisaikul and
 * Myers, "Finding Counterexamples from Parsing Conflicts" (2015).
 *
 * <p>It differs from the paper in two ways. The parsers walk states rather than items, so they
 * never guess a rule and always obey the declared choices. And they run on to the end of input,
 * ordered by the length of the whole sentence, so the ambiguity comes in a shortest context.
 */
final class UnifyingSearch {
  private final Terrain terrain;
  private final Examiner examiner;
  private final Scope scope;
  private boolean metUnreal;

  private UnifyingSearch(Terrain terrain, Examiner examiner, Scope scope) {
    this.scope = scope;
    this.terrain = terrain;
    this.examiner = examiner;
  }

  /** A shortest ambiguous sentence for any of the disputes. */
  static Optional<Example> find(
      Terrain terrain, Examiner examiner, List<Dispute> disputes, Budget budget) {
    return find(terrain, examiner, disputes, budget, Scope.USUAL);
  }

  /** The same, within a scope. */
  static Optional<Example> find(
      Terrain terrain, Examiner examiner, List<Dispute> disputes, Budget budget, Scope scope) {
    UnifyingSearch search = new UnifyingSearch(terrain, examiner, scope);
    Optional<Example> found = search.run(disputes, budget.part(budget.left()), 1);
    return found.isEmpty() && search.metUnreal ? search.run(disputes, budget, 8) : found;
  }

  private Optional<Example> run(List<Dispute> disputes, Budget budget, int maxVisits) {
    Stepper stepper = new Stepper(terrain, true, scope.entered());
    Frontier frontier = new Frontier(budget, maxVisits);
    for (Dispute dispute : disputes) {
      Stack stack = stepper.bottom(dispute.conflict().state());
      frontier.add(Pair.parting(dispute, stack, 0, 0, Trail.EMPTY));
    }
    for (Pair pair = frontier.next(); pair != null; pair = frontier.next()) {
      if (pair.accepts()) {
        Optional<Example> example = examiner.examine(pair.trail(), pair.trail(), budget);
        metUnreal |= example.isEmpty();
        if (example.isPresent() || maxVisits == 1) {
          return example;
        }
      }
      stepper.step(
          pair,
          next -> {
            if (scope.holds(next)) {
              frontier.add(next);
            }
          });
    }
    return Optional.empty();
  }
}
