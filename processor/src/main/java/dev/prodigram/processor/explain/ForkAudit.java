package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.ExampleFinder;
import dev.prodigram.processor.explain.search.Parse;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lookahead.UnambiguityProof;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Recognizer;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problems;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds out how far each {@code @Fork} of a sound grammar can be trusted. */
public final class ForkAudit {
  /** About as far as each build searches. */
  public static final int USUAL_STEPS = 100_000;

  /** What is known about the texts for which a fork follows several readings. */
  public enum Status {
    /** The fork covers no conflict. */
    IDLE,
    /** No text has two readings. */
    PROVED,
    /** Some text has two, and priorities choose. None was found on which they tie. */
    WEIGHED,
    /** No proof, and no text with two readings, was found. */
    UNKNOWN,
    /** Some text has two best readings, and so would be refused. */
    AMBIGUOUS
  }

  /**
   * The result for one declaration.
   *
   * @param text one with two readings, on one line; empty if none is known
   */
  public record Verdict(Origin fork, Status status, Optional<String> text) {}

  private final Resolution resolution;
  private final ExampleFinder finder;
  private final int steps;
  private final Set<Conflict> proved;
  private final Map<List<Conflict>, Optional<Example>> ambiguities = new HashMap<>();
  private final Map<List<Conflict>, Optional<Example>> ties = new LinkedHashMap<>();

  private ForkAudit(Resolution resolution, LexerPlan plan, int steps) {
    this.resolution = resolution;
    this.steps = steps;
    finder = new ExampleFinder(resolution.undecided(), plan);
    proved = UnambiguityProof.proved(resolution.automaton());
  }

  /**
   * Gives a verdict for each fork, and adds an error for each ambiguous text.
   *
   * @param semantics those of the written grammar
   * @param steps how far to search for each fork that has no proof
   */
  public static List<Verdict> of(
      Resolution resolution, LexerPlan plan, Semantics semantics, int steps, Problems problems) {
    if (resolution.forks().isEmpty()) {
      return List.of();
    }
    ForkAudit audit = new ForkAudit(resolution, plan, steps);
    Map<String, Set<Production>> byDeclaration = new LinkedHashMap<>();
    for (Production fork : resolution.forks().keySet()) {
      byDeclaration
          .computeIfAbsent(fork.origin().declaration(), it -> new LinkedHashSet<>())
          .add(fork);
    }
    List<Verdict> verdicts = byDeclaration.values().stream().map(audit::judge).toList();
    audit.report(semantics, problems);
    return verdicts;
  }

  private Verdict judge(Set<Production> fork) {
    Origin origin = fork.iterator().next().origin();
    List<Conflict> covered = resolution.deferrals().map(it -> it.coveredBy(fork)).orElse(List.of());
    List<Conflict> open = covered.stream().filter(it -> !proved.contains(it)).toList();
    if (open.isEmpty()) {
      return new Verdict(origin, covered.isEmpty() ? Status.IDLE : Status.PROVED, Optional.empty());
    }
    Optional<Example> example = ambiguities.computeIfAbsent(open, it -> search(it, any -> true));
    Optional<Example> tie =
        example.flatMap(
            first ->
                ties.computeIfAbsent(open, it -> isTie(first) ? example : search(it, this::isTie)));
    Status status = example.isPresent() ? Status.WEIGHED : Status.UNKNOWN;
    return new Verdict(
        origin,
        tie.isPresent() ? Status.AMBIGUOUS : status,
        tie.or(() -> example).map(it -> Names.visible(it.first().text().toString())));
  }

  private Optional<Example> search(List<Conflict> conflicts, Predicate<Example> wanted) {
    List<Dispute> disputes = conflicts.stream().flatMap(it -> Dispute.of(it).stream()).toList();
    return finder.ambiguity(disputes, wanted, steps);
  }

  private boolean isTie(Example example) {
    Parse first = example.first().parse();
    return first.weight(resolution::priority)
            == example.second().parse().weight(resolution::priority)
        && new Recognizer(resolution.automaton()).ties(first.tokens(), resolution::priority);
  }

  private void report(Semantics semantics, Problems problems) {
    Dialect dialect = Dialect.of(resolution.written(), true);
    Messages messages =
        new Messages(
            resolution, Optional.of(resolution.specialization().extend(semantics)), dialect);
    List<Example> weighed =
        ambiguities.values().stream().flatMap(Optional::stream).filter(it -> !isTie(it)).toList();
    Remedies remedies = new Remedies(resolution, finder, dialect, weighed);
    for (Example tie : ties.values().stream().flatMap(Optional::stream).toList()) {
      Group group = new Group(List.of(tie.dispute()), List.of(), List.of(), List.of(tie));
      Contrast contrast = Contrast.of(tie);
      Finding finding =
          remedies.addTo(
              new Finding.Ambiguity(group, contrast, Diagnosis.of(group, contrast), List.of()));
      problems.add(messages.problem(finding).with(Figures.of(finding)));
    }
  }
}
