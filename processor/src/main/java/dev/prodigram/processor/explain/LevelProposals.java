package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.OperatorLevels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The changes to a {@code @Precedence} that are worth trying. None has been checked yet. */
final class LevelProposals {
  private final Grammar grammar;
  private final Dialect dialect;
  private final OperatorLevels ranked;

  LevelProposals(Grammar grammar, Dialect dialect) {
    this.grammar = grammar;
    this.dialect = dialect;
    ranked = new OperatorLevels(grammar);
  }

  /**
   * Tables that give the operators levels: by their tokens, or else by their productions' names.
   */
  List<Change> ranks(List<Operator> operators) {
    return Stream.of(false, true)
        .filter(
            byName ->
                !byName
                    || (dialect == Dialect.JAVA && operators.stream().allMatch(this::canBeNamed)))
        .map(byName -> rank(byName ? operators : spelledOut(operators), byName))
        .distinct()
        .filter(this::canBeWritten)
        .map(Change.class::cast)
        .toList();
  }

  /** One operator for each token of an operator's type, since a name would put all on one level. */
  private List<Operator> spelledOut(List<Operator> operators) {
    Map<Operator.Entry, Operator> all = new LinkedHashMap<>();
    for (Operator it : operators) {
      if (it.token().isPresent() || ranked.operatorType(it.rule()).isEmpty()) {
        all.putIfAbsent(it.entry(), it);
        continue;
      }
      for (Terminal token : ranked.openers(it.rule())) {
        Operator spelled = new Operator(it.form(), Optional.of(token), it.rule(), it.site());
        if (levelsListing(spelled).findAny().isEmpty()) {
          all.putIfAbsent(spelled.entry(), spelled);
        }
      }
    }
    return List.copyOf(all.values());
  }

  /** A name's level would override those that the tokens of the operator's type have. */
  private boolean canBeNamed(Operator it) {
    return ranked.operatorType(it.rule()).isEmpty()
        || ranked.openers(it.rule()).stream()
                .map(token -> new Operator(it.form(), Optional.of(token), it.rule(), it.site()))
                .flatMap(this::levelsListing)
                .distinct()
                .count()
            < 2;
  }

  private Stream<Choices.Level> levelsListing(Operator operator) {
    boolean isPrefix = operator.form() == Operator.Form.PREFIX;
    return tableOver(List.of(operator.production())).stream()
        .flatMap(table -> table.levels().stream())
        .filter(level -> (level.fixity() == Choices.Fixity.PREFIX) == isPrefix)
        .filter(level -> level.operators().contains(operator.token().orElseThrow()));
  }

  /** Makes a level group to the left, if it is a prefix or postfix one and holds both rules. */
  Optional<Change> associate(Rule ending, Rule continued) {
    List<Choices.Table> tables = grammar.choices().tables();
    for (int i = 0; i < tables.size(); i++) {
      OptionalInt index = ranked.level(i, ending);
      if (index.isPresent() && index.equals(ranked.level(i, continued))) {
        List<Choices.Level> levels = new ArrayList<>(tables.get(i).levels());
        Choices.Level old = levels.get(index.getAsInt());
        levels.set(
            index.getAsInt(),
            new Choices.Level(Choices.Fixity.LEFT, old.operators(), old.productions()));
        Change.Rank rank = replace(Optional.of(tables.get(i)), levels);
        return Convention.formOf(old.fixity()) != Operator.Form.INFIX && canBeWritten(rank)
            ? Optional.of(rank)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** A table may list a name once, and a token once as a prefix and once as anything else. */
  private boolean canBeWritten(Change.Rank rank) {
    Set<List<Object>> placed = new HashSet<>();
    for (Choices.Level level : rank.table().levels()) {
      boolean isPrefix = level.fixity() == Choices.Fixity.PREFIX;
      if (!level.operators().stream().allMatch(token -> placed.add(List.of(token, isPrefix)))
          || !level.productions().stream().allMatch(it -> placed.add(List.of(it)))
          || level.productions().stream()
              .anyMatch(it -> it.kind() == Production.Kind.PASS_THROUGH)) {
        return false;
      }
    }
    return true;
  }

  private Change.Rank rank(List<Operator> operators, boolean byName) {
    Optional<Choices.Table> old = tableOver(operators.stream().map(Operator::production).toList());
    List<Choices.Level> levels = new ArrayList<>(old.map(Choices.Table::levels).orElse(List.of()));
    // A Yacc file is told only what to append.
    int fixed = dialect == Dialect.YACC_FILE ? levels.size() : 0;
    List<Optional<Integer>> ranks = new ArrayList<>();
    levels.forEach(level -> ranks.add(Convention.rankOf(level, grammar.lexicon())));
    Set<Terminal> placed = new HashSet<>();
    for (Operator operator : byForm(operators)) {
      if (byName
          && levels.stream().anyMatch(it -> it.productions().contains(operator.production()))) {
        continue;
      }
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
      levels.set(at, with(levels.get(at), operator, byName));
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

  private Choices.Level with(Choices.Level level, Operator operator, boolean byName) {
    List<Terminal> tokens = new ArrayList<>(level.operators());
    List<Production> named = new ArrayList<>(level.productions());
    if (operator.token().isPresent() && !byName) {
      tokens.add(operator.token().get());
    } else {
      named.addAll(Change.declaredWith(operator.production(), grammar));
    }
    return new Choices.Level(level.fixity(), tokens, named);
  }

  /** Yacc's idiom for preferring the longer reading: one right-associative level. */
  Optional<Change> shiftByLevel(Rule ending, Set<Terminal> tokens) {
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

  private Change.Rank replace(Optional<Choices.Table> model, List<Choices.Level> levels) {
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
