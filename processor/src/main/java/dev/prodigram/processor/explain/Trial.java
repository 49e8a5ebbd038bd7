package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.Parse;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.Recognizer;
import dev.prodigram.processor.lr.Specialization;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What some changes do to a grammar's conflicts, found by building its parser again. */
final class Trial {
  /**
   * A dispute in terms of the written rules, which survive a rebuild.
   *
   * @param kernel empty to stand for the dispute in any state
   */
  private record Signature(Set<Item> kernel, Terminal token, Set<Rule> ending, boolean shifts) {}

  private final List<Change> changes;
  private final Resolution before;
  private final Resolution after;
  private final boolean statesAgree;
  private final Set<Signature> open = new HashSet<>();
  private final Set<Signature> forked = new HashSet<>();

  /**
   * Makes the changes.
   *
   * @throws TooLargeException if they make the parser too large
   */
  Trial(Resolution before, List<Change> changes) {
    this.changes = changes;
    this.before = before;
    Grammar grammar = before.written();
    Map<Production, Integer> forks = new LinkedHashMap<>(before.forks());
    for (Change change : changes) {
      grammar = grammar.with(change.applyTo(grammar));
      if (change instanceof Change.Fork fork) {
        Change.declaredWith(fork.production(), grammar)
            .forEach(it -> forks.put(it, fork.priority()));
      }
    }
    after = before.with(grammar.choices(), forks);
    statesAgree = before.specialization().originals().equals(after.specialization().originals());
    for (Conflict conflict : after.undecided().conflicts()) {
      for (Dispute dispute : Dispute.of(conflict)) {
        (after.isForked(conflict) ? forked : open).add(signature(after, dispute, statesAgree));
      }
    }
  }

  List<Change> changes() {
    return changes;
  }

  Resolution after() {
    return after;
  }

  /** Whether none of the disputes is left, except under a fork. */
  boolean settles(List<Dispute> disputes) {
    return disputes.stream().noneMatch(it -> open.contains(signature(before, it, statesAgree)));
  }

  /** Whether an ambiguous example is down to one reading, or has one that outweighs the other. */
  boolean decides(Example example) {
    return has(example.first().parse()) != has(example.second().parse())
        || (forked.contains(signature(before, example.dispute(), statesAgree))
            && has(example.first().parse())
            && lead(example) != 0);
  }

  /** Whether the first reading of a decided example is the one that is taken. */
  boolean keepsFirst(Example example) {
    return has(example.first().parse()) && (!has(example.second().parse()) || lead(example) > 0);
  }

  /** Whether an example is as ambiguous as it was. */
  boolean leavesBoth(Example example) {
    return has(example.first().parse()) && has(example.second().parse()) && !decides(example);
  }

  /** Whether the example's text would be refused at run time, for want of a best reading. */
  boolean ties(Example example) {
    return leavesBoth(example)
        && new Recognizer(after.automaton())
            .ties(example.first().parse().tokens(), after::priority);
  }

  private long lead(Example example) {
    return example.first().parse().weight(after::priority)
        - example.second().parse().weight(after::priority);
  }

  private boolean has(Parse parse) {
    return parse
        .withRules(before.specialization()::original)
        .isPossibleIn(after.automaton(), after.specialization()::original);
  }

  /** Whether there would be an error that there is no sign of now. */
  boolean bringsConflicts() {
    return !openAnywhere(before).containsAll(openAnywhere(after))
        || after.captures().size() > before.captures().size();
  }

  private static Set<Signature> openAnywhere(Resolution resolution) {
    return resolution.open().stream()
        .flatMap(conflict -> Dispute.of(conflict).stream())
        .map(dispute -> signature(resolution, dispute, false))
        .collect(Collectors.toSet());
  }

  private static Signature signature(Resolution in, Dispute dispute, boolean inItsState) {
    Specialization copies = in.specialization();
    Set<Item> kernel = new HashSet<>();
    if (inItsState) {
      for (Item item : in.automaton().states().get(dispute.conflict().state()).kernel()) {
        kernel.add(new Item(copies.original(item.rule()), item.dot()));
      }
    }
    Set<Rule> ending = new HashSet<>(Set.of(copies.original(dispute.first().rule())));
    if (dispute.second() instanceof Move.Reduce reduce) {
      ending.add(copies.original(reduce.rule()));
    }
    return new Signature(
        kernel, dispute.lookahead(), ending, !(dispute.second() instanceof Move.Reduce));
  }
}
