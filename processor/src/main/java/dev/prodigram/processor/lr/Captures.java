package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Production;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where precedence refuses valid text. A level rules out a reduction only if the token after
 * it is an operator; but the parser sees just the token, so it loses the token's other uses too.
 */
public final class Captures {
  private final Automaton automaton;
  private final Items items;
  private final FirstSets first;

  /** For each nonterminal, the items whose dot has just passed it. */
  private final Map<Integer, List<Integer>> uses = new HashMap<>();

  private Captures(Automaton automaton) {
    this.automaton = automaton;
    items = new Items(automaton.grammar());
    first = new FirstSets(items);
    for (int item = 0; item < items.start; item++) {
      if (items.isNonterminal(items.next(item))) {
        uses.computeIfAbsent(items.next(item), symbol -> new ArrayList<>()).add(item + 1);
      }
    }
  }

  /** The captures, with the lowest stack found for each place that loses a token. */
  public static List<Capture> of(Automaton automaton) {
    return automaton.overrulings().isEmpty() ? List.of() : new Captures(automaton).find();
  }

  private List<Capture> find() {
    Map<Sign, List<Overruling>> bySign = new LinkedHashMap<>();
    for (Overruling overruling : automaton.overrulings()) {
      bySign.computeIfAbsent(sign(overruling), sign -> new ArrayList<>()).add(overruling);
    }
    bySign.entrySet().removeIf(entry -> !mayServeAnother(entry.getKey(), entry.getValue()));
    List<Capture> captures = new ArrayList<>();
    if (!bySign.isEmpty()) {
      CaptureSearch search = new CaptureSearch(automaton, items, first);
      bySign.forEach((sign, overrulings) -> captures.addAll(search.from(sign, overrulings)));
    }
    return captures;
  }

  private Sign sign(Overruling overruling) {
    List<Production> operators = new ArrayList<>();
    for (Item item : automaton.states().get(overruling.state()).kernel()) {
      if (first.ofRest(items.item(item.rule(), item.dot())).get(overruling.token().index())
          && !operators.contains(item.rule().production())) {
        operators.add(item.rule().production());
      }
    }
    return new Sign(overruling.token(), operators);
  }

  /** A quick test on the grammar alone, which few signs pass. */
  private boolean mayServeAnother(Sign sign, List<Overruling> overrulings) {
    BitSet ended = new BitSet();
    Deque<Integer> work = new ArrayDeque<>();
    overrulings.forEach(overruling -> work.add(items.number(overruling.rule().left())));
    while (!work.isEmpty()) {
      int nonterminal = work.remove();
      if (ended.get(nonterminal)) {
        continue;
      }
      ended.set(nonterminal);
      for (int item : uses.getOrDefault(nonterminal, List.of())) {
        if (sign.servesOtherwise(item, items, first)) {
          return true;
        }
        if (first.isRestNullable(item)) {
          work.add(items.left(item));
        }
      }
    }
    return false;
  }
}
