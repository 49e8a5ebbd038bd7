package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which productions prefer a token on an item's behalf.
 *
 * <p>Productions share their lists and tails, and a choice holds for every context of a core. So a
 * shared item has a claim only if, on every way to its core, a production that uses it there has
 * one.
 */
final class Claimants {
  private record Question(Core core, int item, int depth, int token) {}

  private final Items items;
  private final List<Node> cores;
  private final Budget budget;
  private final Map<Question, Set<Production>> answers = new HashMap<>();
  private final Map<Integer, List<Integer>> leadingUses = new HashMap<>();
  private @Nullable List<List<Core>> predecessors;

  Claimants(Items items, List<Node> cores, Budget budget) {
    this.items = items;
    this.cores = cores;
    this.budget = budget;
    for (Rule rule : items.grammar.rules()) {
      int item = items.item(rule, 0);
      leadingUses.computeIfAbsent(items.next(item), symbol -> new ArrayList<>()).add(item);
    }
  }

  /** The productions for which this item of the core claims the token. */
  Set<Production> of(Core core, int item, int token) {
    return of(core, item, items.dot(item), token);
  }

  /** The same for an item whose rule begins {@code depth} symbols before the core. */
  Set<Production> of(Core core, int item, int depth, int token) {
    Rule rule = items.rule(item);
    Terminal terminal = items.grammar.terminals().get(token);
    Set<Production> claimants = new LinkedHashSet<>(rule.owners());
    claimants.removeIf(
        owner ->
            !items.grammar.choices().preferred().getOrDefault(owner, Set.of()).contains(terminal));
    if (!rule.left().isHelper() || rule.owners().size() == 1 || claimants.isEmpty()) {
      return claimants;
    }
    Question question = new Question(core, item, depth, token);
    Set<Production> known = answers.get(question);
    if (known == null) {
      // An inlined enum constant is part of the rule itself, wherever that is used.
      claimants.removeIf(owner -> owner.kind() != Production.Kind.CONSTANT);
      claimants.addAll(ofUsers(question));
      answers.put(question, claimants);
      return claimants;
    }
    return known;
  }

  /** This recurses only as deep as helpers nest, and not at all through a list's use of itself. */
  private Set<Production> ofUsers(Question question) {
    int helper = items.left(question.item());
    Set<Production> all = new LinkedHashSet<>();
    for (Core origin : coresBefore(question.core(), question.depth())) {
      Set<Production> here = new LinkedHashSet<>();
      IntStream.concat(
              Arrays.stream(origin.kernel).filter(use -> items.next(use) == helper),
              leadingUses.getOrDefault(helper, List.of()).stream()
                  .mapToInt(use -> use)
                  .filter(use -> origin.position(items.left(use)) >= 0))
          .filter(use -> items.left(use) != helper)
          .forEach(use -> here.addAll(of(origin, use, question.token())));
      if (here.isEmpty()) {
        return Set.of();
      }
      all.addAll(here);
    }
    return all;
  }

  private Set<Core> coresBefore(Core core, int steps) {
    if (predecessors == null) {
      predecessors = Node.predecessors(cores);
    }
    Set<Core> reached = Set.of(core);
    for (int step = 0; step < steps; step++) {
      Set<Core> earlier = new LinkedHashSet<>();
      for (Core each : reached) {
        earlier.addAll(predecessors.get(each.index));
      }
      budget.spend(earlier.size());
      reached = earlier;
    }
    return reached;
  }
}
