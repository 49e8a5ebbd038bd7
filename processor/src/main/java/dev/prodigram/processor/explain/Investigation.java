package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.ExampleFinder;
import dev.prodigram.processor.explain.search.Parse;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayList;
import java.util.Collections;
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

  private final Resolution resolution;
  private final Automaton automaton;
  private final ExampleFinder finder;
  private final List<Finding> findings = new ArrayList<>();

  /** The best remedy of each finding so far. What one of them settles needs no message. */
  private final List<Trial> offered = new ArrayList<>();

  /** Marks of the causes told so far that have no remedy. A finding that shares one is an echo. */
  private final Set<Object> told = new HashSet<>();

  /** Productions that can match nothing or only themselves, and so conflict with all around. */
  private final Set<Production> unsound = new HashSet<>();

  private final List<Finding.Ambiguity> ambiguities = new ArrayList<>();
  private final List<Group> others = new ArrayList<>();
  private final Remedies remedies;
  private int untold;

  private Investigation(Resolution resolution, LexerPlan plan, Dialect dialect) {
    this.resolution = resolution;
    automaton = resolution.undecided();
    finder = new ExampleFinder(automaton, plan);
    List<Group> groups = Grouping.of(automaton, dialect);
    List<Optional<Example>> examples =
        finder.ambiguities(
            groups.stream().map(Group::disputes).toList(), resolution.open().isEmpty());
    List<Example> weighed = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      Optional<Example> example = examples.get(i);
      if (example.isPresent() && !isWeighed(example.get())) {
        ambiguities.add(ambiguity(group, Contrast.of(example.get())));
      } else {
        example.ifPresent(weighed::add);
        others.add(
            group.with(
                group.disputes().stream()
                    .filter(it -> !resolution.isForked(it.conflict()))
                    .toList()));
      }
    }
    remedies = new Remedies(resolution, finder, dialect, weighed);
  }

  static List<Finding> of(Resolution resolution, LexerPlan plan, Dialect dialect) {
    return new Investigation(resolution, plan, dialect).run();
  }

  private List<Finding> run() {
    ambiguities.sort(
        Comparator.comparing((Finding.Ambiguity it) -> unsound(it.cause()).isEmpty())
            .thenComparingInt(it -> it.contrast().first().text().size()));
    merged().forEach(this::tell);
    others.stream().filter(group -> !group.disputes().isEmpty()).forEach(this::tell);
    if (untold > 0) {
      findings.add(new Finding.Overflow(untold));
    }
    return findings;
  }

  /** Whether a fork covers the example, and its priorities choose a reading. */
  private boolean isWeighed(Example example) {
    return resolution.isForked(example.dispute().conflict())
        && example.first().parse().weight(resolution::priority)
            != example.second().parse().weight(resolution::priority);
  }

  private static Finding.Ambiguity ambiguity(Group group, Contrast contrast) {
    return new Finding.Ambiguity(
        group.shownBy(contrast.example()), contrast, Diagnosis.of(group, contrast), List.of());
  }

  /** Keeps the first example of each cause in a production, and gives it the later disputes. */
  private List<Finding.Ambiguity> merged() {
    Map<Object, Integer> places = new HashMap<>();
    List<Finding.Ambiguity> merged = new ArrayList<>();
    for (Finding.Ambiguity next : ambiguities) {
      List<List<Object>> marks =
          marks(next).stream().map(mark -> List.of(mark, next.cause().culprit())).toList();
      int place =
          marks.stream()
              .map(places::get)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(merged.size());
      marks.forEach(mark -> places.putIfAbsent(mark, place));
      if (place == merged.size()) {
        merged.add(next);
      } else {
        Finding.Ambiguity first = merged.get(place);
        merged.set(
            place,
            new Finding.Ambiguity(
                first.group().plus(next.group()), first.contrast(), first.cause(), List.of()));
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

  private void tell(Finding.Ambiguity found) {
    List<Object> marks = marks(found);
    boolean isEcho =
        unsound.contains(found.cause().culprit()) || !Collections.disjoint(told, marks);
    if (!isEcho && isNews(found.group())) {
      unsound.addAll(unsound(found.cause()));
      isEcho = !add(remedies.addTo(found));
    }
    if (isEcho) {
      told.addAll(marks);
      for (Example example : found.group().examples()) {
        Contrast contrast = Contrast.of(example);
        told.add(parties(contrast.ending(), contrast.rival()));
      }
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
    List<Object> marks = marks(dispute, ending, rival);
    if (!Collections.disjoint(told, marks)) {
      return;
    }
    if (contrast.isPresent() && contrast.get().example().isAmbiguous()) {
      tell(ambiguity(group, contrast.get()));
      return;
    }
    List<Remedy> forks =
        remedies.forks(
            group.disputes(), contrast.map(Contrast::parties).orElse(List.of(ending, rival)));
    if (contrast.isPresent()
        && !forks.isEmpty()
        && joinsEarlier(contrast.get(), forks.get(forks.size() - 1))) {
      return;
    }
    if (!add(
        contrast.isPresent()
            ? new Finding.Undecided(contrast.get(), forks)
            : new Finding.Unillustrated(ending, rival, dispute.lookahead(), forks))) {
      told.addAll(marks);
    }
  }

  /**
   * A conflict within a production that needs a fork already is more of the same, as for each
   * letter of a palindrome. So the earlier finding asks for this fork too.
   */
  private boolean joinsEarlier(Contrast contrast, Remedy fork) {
    Set<Production> around = contrast.around();
    for (int i = 0; i < findings.size(); i++) {
      if (findings.get(i) instanceof Finding.Undecided earlier) {
        Optional<Remedy> both =
            earlier.remedies().stream()
                .filter(
                    it ->
                        it.changes().stream()
                            .anyMatch(
                                change ->
                                    change instanceof Change.Fork on
                                        && around.contains(on.production())))
                .findFirst()
                .flatMap(it -> remedies.join(it, fork));
        if (both.isPresent()) {
          findings.set(i, new Finding.Undecided(earlier.contrast(), List.of(both.get())));
          offered.add(both.get().trial());
          return true;
        }
      }
    }
    return false;
  }

  /** Adds the finding, and tells whether it has a remedy. */
  private boolean add(Finding finding) {
    findings.add(finding);
    finding.remedies().stream().findFirst().map(Remedy::trial).ifPresent(offered::add);
    return !finding.remedies().isEmpty();
  }

  /** The same may be said of many single tokens in one place, as of an enum's constants. */
  private static List<Object> marks(Dispute dispute, Production ending, Production rival) {
    Rule rule = dispute.first().rule();
    return !ending.equals(rival)
            && rule.right().size() == 1
            && rule.right().get(0) instanceof Terminal
        ? List.of(parties(ending, rival), List.of(rule.left(), dispute.lookahead(), rival))
        : List.of(parties(ending, rival));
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
    if (offered.stream()
            .anyMatch(
                it ->
                    it.settles(group.disputes())
                        && group.examples().stream().noneMatch(it::leavesBoth))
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
