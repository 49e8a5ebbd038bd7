package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The changes worth trying on an ambiguity, best first. None has been checked yet. */
final class Proposals {
  /** A longer list of tokens papers over a grammar that wants rewriting. */
  private static final int MAX_PREFERRED = 8;

  private final Grammar grammar;
  private final Dialect dialect;

  Proposals(Grammar grammar, Dialect dialect) {
    this.grammar = grammar;
    this.dialect = dialect;
  }

  List<Change> of(Cause cause, Group group, Contrast contrast) {
    if (cause instanceof Cause.Unranked unranked) {
      return List.of(rank(unranked.operators()));
    }
    // No choice mends a cycle. Choosing early between two productions that match one text would
    // also rule out the texts that only the loser matches. Preferring a sign would undo its levels.
    if (cause instanceof Cause.Cycle
        || cause instanceof Cause.EmptyItem
        || cause instanceof Cause.Twins
        || cause instanceof Cause.SharedSign
        || !contrast.secondTakesToken()) {
      return List.of();
    }
    Set<Terminal> tokens = new TreeSet<>(Comparator.comparingInt(Terminal::index));
    group.disputes().forEach(dispute -> tokens.add(dispute.lookahead()));
    if (tokens.size() > MAX_PREFERRED) {
      return List.of();
    }
    if (dialect == Dialect.YACC_FILE) {
      return shiftByLevel(contrast.example().dispute().first().rule(), tokens).stream().toList();
    }
    // Whatever the operator, an open end can only be settled in one place by ending it.
    Production other =
        cause instanceof Cause.OpenEnd ? cause.culprit() : contrast.second().mover().production();
    return Stream.of(contrast.rival(), other)
        .distinct()
        .map(production -> prefer(production, tokens))
        .toList();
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

  private Change rank(List<Operator> operators) {
    Optional<Choices.Table> old = tableOver(operators.stream().map(Operator::production).toList());
    List<Choices.Level> levels = new ArrayList<>(old.map(Choices.Table::levels).orElse(List.of()));
    // A Yacc file is told only what to append.
    int fixed = dialect == Dialect.YACC_FILE ? levels.size() : 0;
    List<Optional<Integer>> ranks = new ArrayList<>();
    levels.forEach(level -> ranks.add(Convention.rankOf(level, grammar.lexicon())));
    Set<Terminal> placed = new HashSet<>();
    for (Operator operator : byForm(operators)) {
      if (dialect != Dialect.JAVA && operator.token().filter(placed::add).isEmpty()) {
        continue;
      }
      Convention convention = Convention.of(operator, grammar.lexicon());
      int at = fixed;
      while (at < levels.size() && ranks.get(at).orElse(-1) < convention.rank()) {
        at++;
      }
      if (at == levels.size() || !ranks.get(at).equals(Optional.of(convention.rank()))) {
        levels.add(at, new Choices.Level(fixity(convention), List.of(), List.of()));
        ranks.add(at, Optional.of(convention.rank()));
      }
      levels.set(at, with(levels.get(at), operator));
    }
    return replace(old, levels);
  }

  /** Under Yacc's rule a token has one level, and its infix use has the best claim to set it. */
  private static List<Operator> byForm(List<Operator> operators) {
    return operators.stream()
        .sorted(Comparator.comparing(it -> it.form() != Operator.Form.INFIX))
        .toList();
  }

  private Choices.Fixity fixity(Convention convention) {
    if (dialect == Dialect.JAVA || Convention.formOf(convention.fixity()) == Operator.Form.INFIX) {
      return convention.fixity();
    }
    return convention.fixity() == Choices.Fixity.PREFIX
        ? Choices.Fixity.RIGHT
        : Choices.Fixity.LEFT;
  }

  private static Choices.Level with(Choices.Level level, Operator operator) {
    List<Terminal> tokens = new ArrayList<>(level.operators());
    List<Production> named = new ArrayList<>(level.productions());
    operator.token().ifPresentOrElse(tokens::add, () -> named.add(operator.production()));
    return new Choices.Level(level.fixity(), tokens, named);
  }

  /** Yacc's idiom for preferring the longer reading: one right-associative level. */
  private Optional<Change> shiftByLevel(Rule ending, Set<Terminal> tokens) {
    Optional<Choices.Table> old = tableOver(List.of(ending.production()));
    List<Choices.Level> levels = new ArrayList<>(old.map(Choices.Table::levels).orElse(List.of()));
    List<Terminal> added =
        Stream.concat(Operators.lastToken(ending).stream(), tokens.stream()).distinct().toList();
    if (Operators.lastToken(ending).isEmpty()
        || levels.stream().anyMatch(level -> !Collections.disjoint(level.operators(), added))) {
      return Optional.empty();
    }
    levels.add(new Choices.Level(Choices.Fixity.RIGHT, added, List.of()));
    return Optional.of(replace(old, levels));
  }

  private Optional<Choices.Table> tableOver(List<Production> productions) {
    return grammar.choices().tables().stream()
        .filter(table -> table.scope().containsAll(productions))
        .min(Comparator.comparing(Choices.Table::isShared));
  }

  private Change replace(Optional<Choices.Table> model, List<Choices.Level> levels) {
    // A shared table is copied and not rewritten, since this grammar sees only some of its levels.
    Optional<Choices.Table> old = model.filter(table -> !table.isShared());
    Set<Production> all = new LinkedHashSet<>();
    grammar.rules().forEach(rule -> all.addAll(rule.owners()));
    return new Change.Rank(
        old,
        old.map(it -> new Choices.Table(it.origin(), levels, it.yacc(), it.scope()))
            .orElse(new Choices.Table(grammar.origin(), levels, dialect != Dialect.JAVA, all)));
  }
}
