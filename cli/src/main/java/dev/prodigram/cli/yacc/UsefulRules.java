package dev.prodigram.cli.yacc;

import dev.prodigram.processor.problem.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Leaves out, as Bison does, the rules that derive no text or that the start never leads to. */
final class UsefulRules {
  private UsefulRules() {}

  static List<YaccRule> of(List<YaccRule> rules, YaccSymbol start, Problems problems) {
    Set<YaccSymbol> productive = productive(rules);
    Map<YaccSymbol, List<YaccRule>> byLeft =
        rules.stream()
            .collect(
                Collectors.groupingBy(YaccRule::left, LinkedHashMap::new, Collectors.toList()));
    Predicate<YaccRule> derivesText =
        rule -> rule.right().stream().allMatch(it -> it.isToken || productive.contains(it));
    if (!productive.contains(start)) {
      int line = byLeft.containsKey(start) ? byLeft.get(start).get(0).line() : start.line;
      problems.add(Messages.endlessStart(start.name, line));
      return List.of();
    }
    Set<YaccSymbol> reached = new HashSet<>(List.of(start));
    Deque<YaccSymbol> work = new ArrayDeque<>(List.of(start));
    while (!work.isEmpty()) {
      byLeft.getOrDefault(work.remove(), List.of()).stream()
          .filter(derivesText)
          .flatMap(rule -> rule.right().stream())
          .filter(reached::add)
          .forEach(work::add);
    }
    byLeft.forEach(
        (left, own) -> {
          if (!productive.contains(left)) {
            problems.add(Messages.endless(left.name, own.get(0).line()));
          } else if (!reached.contains(left) && !left.name.startsWith("$")) {
            problems.add(Messages.unreached(left.name, own.get(0).line()));
          }
        });
    return rules.stream()
        .filter(rule -> reached.contains(rule.left()))
        .filter(derivesText)
        .toList();
  }

  private static Set<YaccSymbol> productive(List<YaccRule> rules) {
    // Each rule counts down the mentions of nonterminals that are not yet known to derive text.
    int[] unknown = new int[rules.size()];
    Map<YaccSymbol, List<Integer>> mentions = new HashMap<>();
    Deque<YaccSymbol> work = new ArrayDeque<>();
    for (int index = 0; index < rules.size(); index++) {
      for (YaccSymbol symbol : rules.get(index).right()) {
        if (!symbol.isToken) {
          unknown[index]++;
          mentions.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(index);
        }
      }
      if (unknown[index] == 0) {
        work.add(rules.get(index).left());
      }
    }
    Set<YaccSymbol> productive = new HashSet<>();
    while (!work.isEmpty()) {
      YaccSymbol symbol = work.remove();
      if (productive.add(symbol)) {
        for (int index : mentions.getOrDefault(symbol, List.of())) {
          if (--unknown[index] == 0) {
            work.add(rules.get(index).left());
          }
        }
      }
    }
    return productive;
  }
}
