package dev.prodigram.cli.export;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Folds a grammar's plain rules back into options, groups and repeats. */
final class Folding {
  private final Map<Nonterminal, List<Rule>> rules;
  private final Map<Nonterminal, Shape> lists = new HashMap<>();

  Folding(Grammar grammar) {
    rules =
        grammar.rules().stream()
            .collect(Collectors.groupingBy(Rule::left, LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * The nonterminals that keep a rule of their own, the start first. Lists are written in place.
   */
  static List<Nonterminal> named(Grammar grammar) {
    return Stream.concat(Stream.of(grammar.start()), grammar.nonterminals().stream())
        .filter(it -> it.role() != Nonterminal.Role.LIST)
        .distinct()
        .toList();
  }

  /** A nonterminal's rules, by the production that they are forms of. */
  Map<Production, List<Rule>> productions(Nonterminal left) {
    return rules.getOrDefault(left, List.of()).stream()
        .collect(Collectors.groupingBy(Rule::production, LinkedHashMap::new, Collectors.toList()));
  }

  /** One shape with the language of these rules' right sides. */
  Shape fold(List<Rule> forms) {
    return merge(forms.stream().map(Rule::right).toList());
  }

  /**
   * Like {@link #fold}, but the rest of a long production is written in place if it ends it all.
   */
  Shape foldWhole(List<Rule> forms) {
    List<Shape> row = new ArrayList<>(Shape.row(fold(forms)));
    while (!row.isEmpty()
        && row.get(row.size() - 1) instanceof Shape.Use last
        && last.symbol() instanceof Nonterminal tail
        && tail.role() == Nonterminal.Role.TAIL) {
      row.remove(row.size() - 1);
      row.addAll(Shape.row(fold(requireNonNull(rules.get(tail)))));
    }
    return Shape.sequence(row);
  }

  private Shape merge(List<List<Symbol>> forms) {
    List<Symbol> some = forms.get(0);
    int shared = some.size();
    for (List<Symbol> form : forms) {
      int differs = Arrays.mismatch(some.toArray(), form.toArray());
      shared = differs < 0 ? shared : Math.min(shared, differs);
    }
    Map<List<Symbol>, List<List<Symbol>>> byNext = new LinkedHashMap<>();
    for (List<Symbol> form : forms) {
      List<Symbol> rest = form.subList(shared, form.size());
      byNext
          .computeIfAbsent(rest.subList(0, Math.min(1, rest.size())), next -> new ArrayList<>())
          .add(rest);
    }
    Shape start = Shape.sequence(some.subList(0, shared).stream().map(this::use).toList());
    if (byNext.size() == 1) {
      return start;
    }
    // Joining from the shortest finds a? b? in the forms a b, a, b and nothing.
    List<List<List<Symbol>>> groups = new ArrayList<>(byNext.values());
    Collections.reverse(groups);
    groups.sort(Comparator.comparingInt(it -> it.stream().mapToInt(List::size).max().orElse(0)));
    Shape rest = merge(groups.get(0));
    for (List<List<Symbol>> group : groups.subList(1, groups.size())) {
      rest = Shape.choice(merge(group), rest);
    }
    return Shape.sequence(start, rest);
  }

  private Shape use(Symbol symbol) {
    if (!(symbol instanceof Nonterminal list) || list.role() != Nonterminal.Role.LIST) {
      return new Shape.Use(symbol);
    }
    Shape known = lists.get(list);
    if (known == null) {
      List<List<Symbol>> firsts = new ArrayList<>();
      List<List<Symbol>> laters = new ArrayList<>();
      for (Rule rule : requireNonNull(rules.get(list))) {
        if (rule.right().indexOf(list) == 0) {
          laters.add(rule.right().subList(1, rule.right().size()));
        } else {
          firsts.add(rule.right());
        }
      }
      known = Shape.sequence(merge(firsts), Shape.star(merge(laters)));
      lists.put(list, known);
    }
    return known;
  }
}
