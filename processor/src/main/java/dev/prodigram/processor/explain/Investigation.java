package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.ExampleFinder;
import dev.prodigram.processor.explain.search.Parse;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Goes from an automaton's conflicts to one finding for each cause. */
final class Investigation {
  private static final int MAX_FINDINGS = 50;

  private final Automaton automaton;
  private final ExampleFinder finder;
  private final Fixes fixes;
  private final List<Finding> findings = new ArrayList<>();

  /** Marks of the causes told so far. A finding that shares one has the same cause. */
  private final Set<Object> told = new HashSet<>();

  /** Productions that can match nothing or only themselves, and so conflict with all around. */
  private final Set<Production> unsound = new HashSet<>();

  private int untold;

  private Investigation(Automaton automaton, LexerPlan plan, Dialect dialect) {
    this.automaton = automaton;
    finder = new ExampleFinder(automaton, plan);
    fixes = new Fixes(automaton, finder, dialect);
  }

  static List<Finding> of(
      Automaton automaton, LexerPlan plan, Dialect dialect, Tolerance tolerance) {
    Investigation investigation = new Investigation(automaton, plan, dialect);
    investigation.run(Grouping.of(automaton, dialect), tolerance);
    return investigation.findings;
  }

  private void run(List<Group> groups, Tolerance tolerance) {
    boolean isRoutine = automaton.conflicts().stream().allMatch(tolerance.defers());
    List<Optional<Example>> examples =
        finder.ambiguities(groups.stream().map(Group::disputes).toList(), isRoutine);
    List<Finding.Ambiguity> ambiguities = new ArrayList<>();
    List<Group> others = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      Optional<Contrast> contrast =
          examples.get(i).filter(it -> !tolerance.settles(it)).map(Contrast::of);
      if (contrast.isPresent()) {
        Cause cause = Diagnosis.of(group, contrast.get());
        ambiguities.add(new Finding.Ambiguity(group, contrast.get(), cause, Optional.empty()));
      } else {
        List<Dispute> intolerable =
            group.disputes().stream()
                .filter(it -> !tolerance.defers().test(it.conflict()))
                .toList();
        others.add(group.with(intolerable));
      }
    }
    ambiguities.sort(
        Comparator.comparing((Finding.Ambiguity it) -> unsound(it.cause()).isEmpty())
            .thenComparingInt(it -> it.contrast().first().text().size()));
    merge(ambiguities).forEach(this::tell);
    others.stream().filter(group -> !group.disputes().isEmpty()).forEach(this::tell);
    if (untold > 0) {
      findings.add(new Finding.Overflow(untold));
    }
  }

  /** Keeps the first example of each cause, and gives it the disputes of the later ones. */
  private List<Finding.Ambiguity> merge(List<Finding.Ambiguity> ambiguities) {
    Map<Object, List<Dispute>> disputesByMark = new HashMap<>();
    List<Finding.Ambiguity> merged = new ArrayList<>();
    for (Finding.Ambiguity it : ambiguities) {
      List<Object> marks = marks(it);
      Optional<List<Dispute>> earlier =
          marks.stream().map(disputesByMark::get).filter(Objects::nonNull).findFirst();
      List<Dispute> disputes = earlier.orElseGet(ArrayList::new);
      disputes.addAll(it.group().disputes());
      marks.forEach(mark -> disputesByMark.putIfAbsent(mark, disputes));
      told.add(parties(it.contrast().ending(), it.contrast().rival()));
      if (earlier.isEmpty()) {
        Group group = it.group().with(disputes);
        merged.add(new Finding.Ambiguity(group, it.contrast(), it.cause(), Optional.empty()));
      }
    }
    return merged;
  }

  private static List<Object> marks(Finding.Ambiguity ambiguity) {
    Cause cause = ambiguity.cause();
    if (cause instanceof Cause.Unranked || cause instanceof Cause.SharedSign) {
      return List.of(cause);
    }
    Tree core = ambiguity.contrast().first().core();
    List<Terminal> tokens = new Parse(core.steps).tokens();
    Object parties = parties(cause.culprit(), cause.culprit());
    if (cause instanceof Cause.Twins twins) {
      parties = parties(twins.other(), twins.culprit());
    } else if (cause instanceof Cause.ListOfLists lists) {
      parties = parties(lists.outer(), lists.outer());
    } else if (cause instanceof Cause.EmptyItem empty) {
      parties = parties(empty.outer(), empty.outer());
    }
    return List.of(parties, List.of(core.symbol, tokens));
  }

  private static Set<Production> parties(Production one, Production other) {
    return new HashSet<>(List.of(one, other));
  }

  private static List<Production> unsound(Cause cause) {
    if (cause instanceof Cause.EmptyItem empty) {
      return List.of(empty.culprit());
    }
    return cause instanceof Cause.Cycle cycle ? cycle.chain() : List.of();
  }

  private void tell(Finding.Ambiguity it) {
    if (!unsound.contains(it.cause().culprit()) && isNews(it.group())) {
      unsound.addAll(unsound(it.cause()));
      Optional<Remedy> fix = fixes.find(it.cause(), it.group(), it.contrast());
      Contrast contrast = fix.map(Remedy::example).map(Contrast::of).orElse(it.contrast());
      findings.add(
          new Finding.Ambiguity(it.group(), contrast, Diagnosis.of(it.group(), contrast), fix));
    }
  }

  private void tell(Group group) {
    if (!isNews(group)) {
      return;
    }
    Optional<Contrast> contrast = finder.continuations(group.disputes()).map(Contrast::of);
    Dispute dispute = group.disputes().get(0);
    Production ending = contrast.map(Contrast::ending).orElse(dispute.first().rule().production());
    Production rival = contrast.map(Contrast::rival).orElseGet(() -> rival(dispute));
    if (!told.add(parties(ending, rival)) || isOneOfMany(dispute, ending, rival)) {
      return;
    }
    if (contrast.isEmpty()) {
      findings.add(new Finding.Unillustrated(ending, rival, dispute.lookahead()));
    } else if (contrast.get().example().isAmbiguous()) {
      Cause cause = Diagnosis.of(group, contrast.get());
      tell(new Finding.Ambiguity(group, contrast.get(), cause, Optional.empty()));
    } else {
      findings.add(new Finding.Undecided(contrast.get()));
    }
  }

  /** Whether the same has been told of another single token in its place, as in an enum. */
  private boolean isOneOfMany(Dispute dispute, Production ending, Production rival) {
    Rule rule = dispute.first().rule();
    return !ending.equals(rival)
        && rule.right().size() == 1
        && rule.right().get(0) instanceof Terminal
        && !told.add(List.of(rule.left(), dispute.lookahead(), rival));
  }

  private Production rival(Dispute dispute) {
    if (dispute.second() instanceof Move.Shift shift) {
      return automaton.states().get(shift.target()).kernel().get(0).rule().production();
    }
    return (dispute.second() instanceof Move.Reduce reduce ? reduce : dispute.first())
        .rule()
        .production();
  }

  /** Whether the group is to be told: not if it follows from an earlier finding, or is too late. */
  private boolean isNews(Group group) {
    if (fixes.alreadySettle(group)
        || (group.unranked().isEmpty() && group.disputes().stream().allMatch(this::isUnsound))) {
      return false;
    }
    untold += findings.size() >= MAX_FINDINGS ? 1 : 0;
    return untold == 0;
  }

  private boolean isUnsound(Dispute dispute) {
    return unsound.contains(dispute.first().rule().production())
        || (dispute.second() instanceof Move.Reduce it && unsound.contains(it.rule().production()));
  }
}
