package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.lr.FlatLevels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A grammar as tree-sitter's rules: a hidden one for each type, and a node for each record. */
final class TreeSitterRules {
  /**
   * One alternative of a rule.
   *
   * @param level higher binds tighter, and 0 is no level
   * @param grouping {@code LEFT}, {@code RIGHT}, or any other for neither
   * @param weight what it adds to a reading; the heaviest of several wins
   */
  record Body(Shape shape, int level, Choices.Fixity grouping, int weight) {
    static Body plain(Shape shape) {
      return new Body(shape, 0, Choices.Fixity.PREFIX, 0);
    }
  }

  /** The first is the start, and the only one that may match the empty text. */
  final Map<Nonterminal, List<Body>> bodies = new LinkedHashMap<>();

  final Set<Symbol> visible = new HashSet<>();

  private final Grammar grammar;
  private final Map<Production, Integer> forks;
  private final Set<String> notes;
  private final Folding folding;
  private final NonEmpty nonEmpty;
  private final FlatLevels levels;
  private final Map<List<Object>, Nonterminal> nodes = new HashMap<>();

  TreeSitterRules(Grammar grammar, Map<Production, Integer> forks, Set<String> notes) {
    this.grammar = grammar;
    this.forks = forks;
    this.notes = notes;
    folding = new Folding(grammar);
    nonEmpty = new NonEmpty(grammar);
    levels = FlatLevels.of(grammar);
    Shape whole = nonEmpty.whole(new Shape.Use(grammar.start()));
    node("source_file", List.of(Body.plain(whole)));
    Folding.named(grammar).forEach(this::define);
    unwrapRecords();
  }

  /** A type that is one record needs no hidden rule beside that record's node. */
  private void unwrapRecords() {
    Map<Symbol, Symbol> records = new HashMap<>();
    bodies.forEach(
        (left, own) -> {
          if (!visible.contains(left)
              && own.get(0).shape() instanceof Shape.Use use
              && visible.contains(use.symbol())
              && own.equals(List.of(Body.plain(use)))) {
            records.put(left, use.symbol());
          }
        });
    bodies.keySet().removeIf(records::containsKey);
    bodies.replaceAll(
        (left, own) ->
            own.stream()
                .map(it -> new Body(it.shape.renamed(records), it.level, it.grouping, it.weight))
                .toList());
  }

  private void define(Nonterminal left) {
    List<Body> alternatives = new ArrayList<>();
    // A record with several productions is still one kind of node.
    Map<String, List<Body>> byRecord = new LinkedHashMap<>();
    folding
        .productions(left)
        .forEach(
            (production, forms) -> {
              boolean isNode = !left.isHelper() && production.kind() == Production.Kind.NODE;
              for (Body body : bodies(production, forms)) {
                (isNode
                        ? byRecord.computeIfAbsent(production.name(), it -> new ArrayList<>())
                        : alternatives)
                    .add(body);
              }
            });
    if (!alternatives.isEmpty() || !byRecord.isEmpty()) {
      bodies.put(left, alternatives);
    }
    byRecord.forEach((name, own) -> alternatives.add(Body.plain(new Shape.Use(node(name, own)))));
  }

  private Nonterminal node(String name, List<Body> own) {
    int index = grammar.nonterminals().size() + nodes.size();
    Nonterminal node =
        nodes.computeIfAbsent(
            List.of(name, own), it -> new Nonterminal(index, name, Nonterminal.Role.DECLARED));
    visible.add(node);
    bodies.put(node, own);
    return node;
  }

  /** One body for each level that the production's forms are on. */
  private List<Body> bodies(Production production, List<Rule> forms) {
    Map<Integer, List<Rule>> byLevel =
        forms.stream()
            .collect(
                Collectors.groupingBy(
                    form -> levels.rules().getOrDefault(form, -1) + 1,
                    TreeMap::new,
                    Collectors.toList()));
    List<Body> found = new ArrayList<>();
    byLevel.forEach(
        (level, alike) ->
            nonEmpty
                .of(folding.fold(alike))
                .ifPresent(it -> found.add(body(production, it, level))));
    return found;
  }

  private Body body(Production production, Shape shape, int level) {
    Choices.Fixity grouping = level == 0 ? Choices.Fixity.PREFIX : levels.fixities().get(level - 1);
    if (grouping == Choices.Fixity.NONASSOC) {
      notes.add(Messages.NONASSOC_AS_LEFT);
      grouping = Choices.Fixity.LEFT;
    }
    int weight = forks.getOrDefault(production, 0);
    if (grammar.choices().preferred().containsKey(production)) {
      notes.add(Messages.PREFERENCES_APPROXIMATED);
      List<Shape> row = Shape.row(shape);
      if (level == 0 && row.get(row.size() - 1) instanceof Shape.Repeat) {
        grouping = Choices.Fixity.RIGHT;
      }
      weight++;
    }
    return new Body(shape, level, grouping, weight);
  }
}
