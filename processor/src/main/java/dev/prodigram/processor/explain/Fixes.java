package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.ExampleFinder;
import dev.prodigram.processor.explain.search.Text;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import dev.prodigram.processor.lr.TooLargeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Tries changes by rebuilding the automaton, as often as its size allows. */
final class Fixes {
  /** Rebuilding costs about one unit for each entry in the tables, and 100 for each conflict. */
  private static final int UNITS = 1_000_000;

  private static final int MIN_TRIALS = 3;
  private static final int MAX_TRIALS = 40;

  /** A dispute, in terms that survive a rebuild. */
  private record Signature(List<Item> kernel, Terminal token, Rule first, Optional<Rule> second) {}

  private final Automaton automaton;
  private final ExampleFinder finder;
  private final Proposals proposals;
  private final List<Set<Signature>> leftByFixes = new ArrayList<>();
  private int trials;

  Fixes(Automaton automaton, ExampleFinder finder, Dialect dialect) {
    this.finder = finder;
    this.automaton = automaton;
    proposals = new Proposals(automaton.grammar(), dialect);
    int size =
        automaton.states().stream().mapToInt(it -> it.moves().size() + it.gotos().size()).sum();
    trials =
        Math.max(
            MIN_TRIALS, Math.min(MAX_TRIALS, UNITS / (size + 100 * automaton.conflicts().size())));
  }

  /**
   * The first proposal that settles all of the group, leaves an example exactly one reading, and
   * leaves every production a use.
   */
  Optional<Remedy> find(Cause cause, Group group, Contrast contrast) {
    for (Change change : proposals.of(cause, group, contrast)) {
      if (trials == 0) {
        break;
      }
      trials--;
      Automaton rebuilt;
      try {
        rebuilt =
            AutomatonBuilder.build(automaton.grammar().with(change.applyTo(automaton.grammar())));
      } catch (TooLargeException tooLarge) {
        trials = 0;
        break;
      }
      Set<Signature> left = new HashSet<>();
      for (Conflict conflict : rebuilt.conflicts()) {
        for (Dispute dispute : Dispute.of(conflict)) {
          left.add(signature(rebuilt, dispute));
        }
      }
      if (isAbsent(group, left) && completed(rebuilt).containsAll(completed(automaton))) {
        Optional<Example> example = decidedBy(rebuilt, group, contrast.example());
        if (example.isPresent()) {
          leftByFixes.add(left);
          Optional<Text> loss =
              change instanceof Change.Prefer
                  ? finder.refusedBy(rebuilt, group.disputes())
                  : Optional.empty();
          return example.map(
              it -> new Remedy(change, it, it.first().parse().isPossibleIn(rebuilt), loss));
        }
      }
    }
    return Optional.empty();
  }

  /** The example, or one as short, of which the rebuilt automaton keeps exactly one reading. */
  private Optional<Example> decidedBy(Automaton rebuilt, Group group, Example example) {
    Predicate<Example> isDecided =
        it -> it.first().parse().isPossibleIn(rebuilt) != it.second().parse().isPossibleIn(rebuilt);
    return isDecided.test(example)
        ? Optional.of(example)
        : finder
            .ambiguity(group.disputes(), isDecided)
            .filter(it -> it.first().text().size() <= example.first().text().size());
  }

  /** Whether a fix found earlier settles this group too. */
  boolean alreadySettle(Group group) {
    return leftByFixes.stream().anyMatch(left -> isAbsent(group, left));
  }

  private boolean isAbsent(Group group, Set<Signature> left) {
    return group.disputes().stream().noneMatch(it -> left.contains(signature(automaton, it)));
  }

  private static Signature signature(Automaton automaton, Dispute dispute) {
    return new Signature(
        automaton.states().get(dispute.conflict().state()).kernel(),
        dispute.lookahead(),
        dispute.first().rule(),
        dispute.second() instanceof Move.Reduce it ? Optional.of(it.rule()) : Optional.empty());
  }

  private static Set<Production> completed(Automaton automaton) {
    Set<Production> completed = new HashSet<>();
    for (State state : automaton.states()) {
      for (List<Move> moves : state.moves().values()) {
        for (Move move : moves) {
          if (move instanceof Move.Reduce reduce) {
            completed.add(reduce.rule().production());
          }
        }
      }
    }
    return completed;
  }
}
