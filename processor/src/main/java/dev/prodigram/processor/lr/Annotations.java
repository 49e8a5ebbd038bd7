package dev.prodigram.processor.lr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Carries each contest back along the paths that lead to it, for as long as the context matters.
 * This is phase 2 of Denny and Malloy, "The IELR(1) algorithm" (2010).
 */
final class Annotations {
  private static final BitSet NO_SLOTS = new BitSet(0);

  private final List<Set<Annotation>> byCore = new ArrayList<>();
  private final Deque<Placed> work = new ArrayDeque<>();
  private final Lookaheads possible;
  private final Certainties certain;
  private final Budget budget;

  private record Placed(Core core, Annotation annotation) {}

  private Annotations(Lookaheads possible, Certainties certain, Budget budget) {
    this.possible = possible;
    this.certain = certain;
    this.budget = budget;
  }

  /** The annotations of each core of the LR(0) automaton. */
  static List<Set<Annotation>> of(
      List<Node> cores,
      List<List<Contest>> contests,
      Lookaheads possible,
      Certainties certain,
      Budget budget) {
    Annotations annotations = new Annotations(possible, certain, budget);
    for (Node node : cores) {
      annotations.byCore.add(new LinkedHashSet<>());
      for (Contest contest : contests.get(node.core.index)) {
        annotations.begin(node.core, contest);
      }
    }
    if (!annotations.work.isEmpty()) {
      annotations.carryBack(Node.predecessors(cores));
    }
    return annotations.byCore;
  }

  /** Annotates the core in which the contest takes place. */
  private void begin(Core core, Contest contest) {
    int token = contest.token;
    BitSet always = new BitSet();
    BitSet[] sources = new BitSet[contest.moves.length];
    Arrays.fill(sources, NO_SLOTS);
    for (int move = 0; move < sources.length; move++) {
      int item = contest.moves[move];
      if (item == Contest.SHIFT || certain.ofSlot(core, core.slot(item)).get(token)) {
        always.set(move);
      } else {
        sources[move] = withSources(NO_SLOTS, core, core.slot(item), token);
      }
    }
    add(core, new Annotation(contest, always, Arrays.asList(sources)));
  }

  private void carryBack(List<List<Core>> predecessors) {
    while (!work.isEmpty()) {
      Placed placed = work.remove();
      for (Core predecessor : predecessors.get(placed.core().index)) {
        budget.spend(1);
        restate(placed.annotation(), placed.core(), predecessor);
      }
    }
  }

  /** Annotates a predecessor of the core, if some move still depends on what lies before that. */
  private void restate(Annotation annotation, Core core, Core predecessor) {
    int token = annotation.contest().token;
    BitSet always = (BitSet) annotation.always().clone();
    BitSet[] sources = new BitSet[annotation.sources().size()];
    boolean isOpen = false;
    for (int move = 0; move < sources.length; move++) {
      BitSet slots = annotation.sources().get(move);
      sources[move] = NO_SLOTS;
      for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
        int source = predecessor.slot(core.kernel[slot] - 1);
        if (certain.ofSlot(predecessor, source).get(token)) {
          always.set(move);
          sources[move] = NO_SLOTS;
          break;
        }
        sources[move] = withSources(sources[move], predecessor, source, token);
      }
      isOpen |= !sources[move].isEmpty();
    }
    if (isOpen) {
      add(predecessor, new Annotation(annotation.contest(), always, Arrays.asList(sources)));
    }
  }

  /** Adds the kernel slots from which a slot may get the token. Most often there are none. */
  private BitSet withSources(BitSet known, Core core, int slot, int token) {
    BitSet sources = known;
    BitSet kernel = core.inherited(slot);
    for (int from = kernel.nextSetBit(0); from >= 0; from = kernel.nextSetBit(from + 1)) {
      if (possible.ofSlot(core.index, from).get(token)) {
        sources = sources.isEmpty() ? new BitSet() : sources;
        sources.set(from);
      }
    }
    return sources;
  }

  private void add(Core core, Annotation annotation) {
    budget.spend(annotation.sources().size());
    Set<Annotation> known = byCore.get(core.index);
    if (!known.contains(annotation) && !annotation.isStable()) {
      budget.spend(16 + 8L * annotation.sources().size());
      known.add(annotation);
      work.add(new Placed(core, annotation));
    }
  }
}
