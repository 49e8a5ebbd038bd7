package dev.prodigram.processor.lr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Carries each contest back along the paths that lead to it, for as long as the context matters.
 * This is phase 2 of Denny and Malloy, "The IELR(1) algorithm" (2010).
 */
final class Annotations {
  private final List<Set<Annotation>> byCore = new ArrayList<>();
  private final Deque<Placed> work = new ArrayDeque<>();
  private final Budget budget;

  private record Placed(Core core, Annotation annotation) {}

  private Annotations(Budget budget) {
    this.budget = budget;
  }

  /** The annotations of each core of the LR(0) automaton. */
  static List<Set<Annotation>> of(
      List<Node> nodes, List<List<Contest>> contests, Lookaheads lalr, Budget budget) {
    Annotations annotations = new Annotations(budget);
    for (Node node : nodes) {
      annotations.byCore.add(new LinkedHashSet<>());
      for (Contest contest : contests.get(node.core.index)) {
        annotations.add(node.core, Annotation.of(contest, node.core, lalr));
      }
    }
    if (!annotations.work.isEmpty()) {
      annotations.carryBack(predecessors(nodes), lalr);
    }
    return annotations.byCore;
  }

  private void carryBack(List<List<Core>> predecessors, Lookaheads lalr) {
    while (!work.isEmpty()) {
      Placed placed = work.remove();
      for (Core predecessor : predecessors.get(placed.core().index)) {
        budget.spend(1);
        if (placed.annotation().staysOpenIn(placed.core(), predecessor, lalr)) {
          add(predecessor, placed.annotation().before(placed.core(), predecessor, lalr));
        }
      }
    }
  }

  private void add(Core core, Annotation annotation) {
    budget.spend(annotation.sources().size());
    if (!annotation.isStable() && byCore.get(core.index).add(annotation)) {
      budget.spend(16 + 8L * annotation.sources().size());
      work.add(new Placed(core, annotation));
    }
  }

  static List<List<Core>> predecessors(List<Node> nodes) {
    List<List<Core>> predecessors = new ArrayList<>();
    nodes.forEach(node -> predecessors.add(new ArrayList<>()));
    for (Node node : nodes) {
      for (int target : node.targets) {
        if (target != Node.NOWHERE) {
          predecessors.get(target).add(node.core);
        }
      }
    }
    return predecessors;
  }
}
