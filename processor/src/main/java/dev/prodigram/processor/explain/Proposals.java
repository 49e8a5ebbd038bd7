package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Specialization;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The changes worth trying on an ambiguity, best first. None has been checked yet. */
final class Proposals {
  /** A longer list of tokens papers over a grammar that wants rewriting. */
  private static final int MAX_PREFERRED = 8;

  /** How many productions of an example are tried as the place for a fork. */
  private static final int MAX_PLACES = 6;

  private final Resolution resolution;
  private final Grammar grammar;
  private final Dialect dialect;
  private final LevelProposals levels;

  Proposals(Resolution resolution, Dialect dialect) {
    this.resolution = resolution;
    this.grammar = resolution.written();
    this.dialect = dialect;
    levels = new LevelProposals(grammar, dialect);
  }

  /** Levels and preferences, which settle a conflict in the tables. */
  List<List<Change>> choices(Finding.Ambiguity found) {
    Cause cause = found.cause();
    Contrast contrast = found.contrast();
    if (cause instanceof Cause.Unranked unranked) {
      return levels.ranks(unranked.operators()).stream().map(List::of).toList();
    }
    Set<Terminal> tokens = new TreeSet<>(Comparator.comparingInt(Terminal::index));
    found.group().disputes().forEach(dispute -> tokens.add(dispute.lookahead()));
    // Preferring a sign would undo its levels.
    if (isBeyondChoice(cause)
        || cause instanceof Cause.SharedSign
        || !contrast.secondTakesToken()
        || tokens.size() > MAX_PREFERRED) {
      return List.of();
    }
    if (dialect == Dialect.YACC_FILE) {
      Rule ending = contrast.example().dispute().first().rule();
      return cause instanceof Cause.Twins
          ? List.of()
          : levels.shiftByLevel(ending, tokens).stream().map(List::of).toList();
    }
    // Whatever the operator, an open end can only be settled in one place by ending it.
    Production other =
        cause instanceof Cause.OpenEnd ? cause.culprit() : contrast.second().mover().production();
    // A list that several productions spell alike needs a claim from each of them.
    List<Production> users =
        contrast
            .second()
            .spanning(contrast.position())
            .map(it -> it.rule().owners())
            .orElse(List.of());
    Specialization copies = resolution.specialization();
    Optional<Change> associated =
        contrast
            .second()
            .spanning(contrast.position())
            .flatMap(
                taker ->
                    levels.associate(
                        copies.original(contrast.example().dispute().first().rule()),
                        copies.original(taker.rule())));
    Stream<List<Change>> preferences =
        Stream.of(List.of(contrast.rival()), List.of(other), users, List.of(contrast.ending()))
            .map(Proposals::annotatable)
            .filter(places -> !places.isEmpty() && places.size() <= MAX_PLACES)
            .distinct()
            .map(places -> places.stream().map(it -> prefer(it, tokens)).toList());
    return Stream.concat(associated.stream().map(List::of), preferences).toList();
  }

  /** Priorities that would choose one reading of the example. One that is declared stays. */
  List<Change> priorities(Finding.Ambiguity found, boolean keepsFirst) {
    Contrast contrast = found.contrast();
    if (!resolution.canFork() || isBeyondChoice(found.cause()) || isOneShape(found.cause())) {
      return List.of();
    }
    List<Production> twins =
        found.cause() instanceof Cause.Twins it ? List.of(it.culprit(), it.other()) : List.of();
    List<Production> places = Stream.concat(twins.stream(), contrast.parties().stream()).toList();
    ToIntFunction<Production> priority = it -> (contrast.lead(it) > 0) == keepsFirst ? 1 : -1;
    return annotatable(places).stream()
        .filter(it -> contrast.lead(it) != 0 && resolution.forks().getOrDefault(it, 0) == 0)
        .limit(MAX_PLACES)
        // Lowering the loser says "only if nothing else fits", which is the least to claim.
        .sorted(
            Comparator.comparing((Production it) -> !twins.contains(it)).thenComparingInt(priority))
        .map(it -> fork(it, priority.applyAsInt(it)))
        .toList();
  }

  /** A plain fork on each of the productions, and last on the first two together. */
  List<List<Change>> forks(List<Production> places) {
    List<Change> forks =
        annotatable(places).stream()
            .filter(it -> resolution.canFork() && !resolution.forks().containsKey(it))
            .limit(MAX_PLACES)
            .map(it -> fork(it, 0))
            .toList();
    return Stream.concat(
            forks.stream().map(List::of),
            forks.size() > 1 ? Stream.of(forks.subList(0, 2)) : Stream.empty())
        .toList();
  }

  private static boolean isBeyondChoice(Cause cause) {
    return cause instanceof Cause.Cycle
        || cause instanceof Cause.EmptyItem
        || cause instanceof Cause.Repeated;
  }

  /** Whether two productions have the very same forms, so that the loser would never be built. */
  private boolean isOneShape(Cause cause) {
    return cause instanceof Cause.Twins twins
        && forms(twins.other()).equals(forms(twins.culprit()));
  }

  private Set<List<Symbol>> forms(Production production) {
    return grammar.rules().stream()
        .filter(rule -> !rule.left().isHelper() && rule.production().equals(production))
        .map(rule -> Stream.concat(Stream.of(rule.left()), rule.right().stream()).toList())
        .collect(Collectors.toSet());
  }

  /** One production for each declaration that has a {@code @Production} to modify. */
  private static List<Production> annotatable(List<Production> productions) {
    Set<String> declarations = new HashSet<>();
    return productions.stream()
        .filter(
            it -> it.kind() == Production.Kind.NODE || it.kind() == Production.Kind.PASS_THROUGH)
        .filter(it -> declarations.add(it.origin().declaration()))
        .toList();
  }

  private Change fork(Production production, int priority) {
    return new Change.Fork(production, priority, resolution.forks().containsKey(production));
  }

  private Change prefer(Production production, Set<Terminal> tokens) {
    Set<Terminal> old = grammar.choices().preferred().getOrDefault(production, Set.of());
    List<Terminal> all =
        Stream.concat(old.stream(), tokens.stream())
            .distinct()
            .sorted(Comparator.comparingInt(Terminal::index))
            .toList();
    return new Change.Prefer(production, all, !old.isEmpty());
  }
}
