package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.Openers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Sorts an automaton's conflicts into groups, before any search. */
final class Grouping {
  /** A dispute between operators, with those of them that have no level. */
  private record Clash(Dispute dispute, List<Operator> unranked) {}

  private Grouping() {}

  static List<Group> of(Automaton automaton, Dialect dialect) {
    Openers openers = new Openers(automaton.grammar());
    Operators operators = new Operators(automaton.grammar(), dialect);
    Map<List<Set<Production>>, List<Dispute>> byProductions = new LinkedHashMap<>();
    Map<List<Production>, List<Dispute>> bySharers = new LinkedHashMap<>();
    List<Clash> clashes = new ArrayList<>();
    for (Conflict conflict : automaton.conflicts()) {
      List<Item> kernel = automaton.states().get(conflict.state()).kernel();
      for (Dispute dispute : Dispute.of(conflict)) {
        List<Item> takers =
            dispute.second() instanceof Move.Shift
                ? kernel.stream()
                    .filter(it -> openers.of(it).get(dispute.lookahead().index()))
                    .toList()
                : List.of();
        List<Operator> involved = operators.in(dispute, takers);
        List<Operator> unranked = operators.unranked(involved);
        List<Production> sharers =
            involved.stream().skip(1).map(Operator::production).distinct().toList();
        if (unranked.isEmpty() && sharers.size() > 1 && dialect == Dialect.JAVA) {
          bySharers.computeIfAbsent(sharers, key -> new ArrayList<>()).add(dispute);
        } else if (unranked.isEmpty()) {
          byProductions
              .computeIfAbsent(parties(dispute, takers), key -> new ArrayList<>())
              .add(dispute);
        } else {
          clashes.add(new Clash(dispute, unranked));
        }
      }
    }
    List<Group> groups = new ArrayList<>();
    families(clashes).forEach(family -> groups.add(group(family)));
    bySharers.forEach((sharers, disputes) -> groups.add(new Group(disputes, List.of(), sharers)));
    byProductions
        .values()
        .forEach(disputes -> groups.add(new Group(disputes, List.of(), List.of())));
    return groups;
  }

  private static List<Set<Production>> parties(Dispute dispute, List<Item> takers) {
    Set<Production> rivals = new HashSet<>();
    takers.forEach(item -> rivals.add(item.rule().production()));
    if (dispute.second() instanceof Move.Reduce reduce) {
      rivals.add(reduce.rule().production());
    }
    return List.of(Set.of(dispute.first().rule().production()), rivals);
  }

  /** The clashes, joined wherever they share an operator that has no level. */
  private static Collection<List<Clash>> families(List<Clash> clashes) {
    Map<Operator.Entry, Operator.Entry> links = new HashMap<>();
    UnaryOperator<Operator.Entry> root =
        entry -> {
          Operator.Entry top = entry;
          for (Operator.Entry next = links.get(top); next != null; next = links.get(top)) {
            top = next;
          }
          return top;
        };
    for (Clash clash : clashes) {
      Operator.Entry first = root.apply(clash.unranked().get(0).entry());
      for (Operator operator : clash.unranked()) {
        Operator.Entry other = root.apply(operator.entry());
        if (!other.equals(first)) {
          links.put(other, first);
        }
      }
    }
    Map<Operator.Entry, List<Clash>> families = new LinkedHashMap<>();
    for (Clash clash : clashes) {
      Operator.Entry family = root.apply(clash.unranked().get(0).entry());
      families.computeIfAbsent(family, key -> new ArrayList<>()).add(clash);
    }
    return families.values();
  }

  private static Group group(List<Clash> clashes) {
    Map<Operator.Entry, Operator> unranked = new LinkedHashMap<>();
    clashes.forEach(clash -> clash.unranked().forEach(it -> unranked.putIfAbsent(it.entry(), it)));
    return new Group(
        clashes.stream().map(Clash::dispute).toList(),
        unranked.values().stream()
            .sorted(Comparator.comparingInt(it -> it.site().index()))
            .toList(),
        List.of());
  }
}
