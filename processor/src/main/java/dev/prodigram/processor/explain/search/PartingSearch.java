package dev.prodigram.processor.explain.search;

import java.util.List;
import java.util.Optional;

/**
 * Looks for two sentences that agree up to and including a dispute's token, and need one move each:
 * Isradisaikul and Myers' nonunifying counterexample.
 */
final class PartingSearch {
  private PartingSearch() {}

  static Optional<Example> find(
      Terrain terrain, Examiner examiner, List<Dispute> disputes, Budget budget) {
    Stepper stepper = new Stepper(terrain, true);
    Frontier frontier = new Frontier(budget, 2);
    for (Dispute dispute : disputes) {
      Stack stack = stepper.bottom(dispute.conflict().state());
      frontier.add(Pair.parting(dispute, stack, 0, 0, Trail.EMPTY));
    }
    for (Pair pair = frontier.next(); pair != null; pair = frontier.next()) {
      if (!pair.isWaiting()) {
        stepper.step(pair, frontier::add);
      } else if (pair.first().stack().bottom().state.index() != 0) {
        stepper.stepBack(pair, frontier::add);
      } else {
        Optional<Trail> first = finish(stepper, pair, pair.first(), budget);
        Optional<Trail> second = finish(stepper, pair, pair.second(), budget);
        if (first.isPresent() && second.isPresent()) {
          Optional<Example> example = examiner.examine(first.get(), second.get(), budget);
          if (example.isPresent()) {
            return example;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Runs one of the parsers on to the nearest end of input. */
  private static Optional<Trail> finish(Stepper stepper, Pair start, Side side, Budget budget) {
    Frontier frontier = new Frontier(budget.part(budget.left() / 2), 1);
    frontier.add(new Pair(side, side, start.next(), 0, 0, start.trail()));
    for (Pair pair = frontier.next(); pair != null; pair = frontier.next()) {
      if (pair.accepts()) {
        return Optional.of(pair.trail());
      }
      stepper.step(pair, frontier::add);
    }
    return Optional.empty();
  }
}
