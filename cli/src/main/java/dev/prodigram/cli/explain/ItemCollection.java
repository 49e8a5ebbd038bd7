package dev.prodigram.cli.explain;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The canonical collection of item sets. LR(1) tells kernels apart by their lookaheads; LALR(1)
 * merges them, and visits a state again when that adds any.
 */
final class ItemCollection {
  private static final int MAX_STATES = 10_000;
  private static final long MAX_STEPS = 20_000_000;
  private static final int STEPS_PER_REPORT = 100_000;

  final List<ItemSet> kernels = new ArrayList<>();

  private final Mode mode;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final Set<Integer> work = new LinkedHashSet<>();

  ItemCollection(Sets sets, Mode mode, Consumer<String> progress) throws TableTooLargeException {
    this.mode = mode;
    ItemSet start = ItemSet.empty();
    BitSet end = new BitSet();
    end.set(Terminal.END.index(), hasLookaheads(mode));
    start.lookaheads().put(new Item(sets.augmented, 0), end);
    add(start);
    long steps = 0;
    while (!work.isEmpty()) {
      Integer state = work.iterator().next();
      work.remove(state);
      ItemSet closure = kernels.get(state).closure(sets, hasLookaheads(mode));
      closure.successors().values().forEach(this::add);
      int size = closure.lookaheads().size();
      if (steps % STEPS_PER_REPORT + size >= STEPS_PER_REPORT) {
        progress.accept(Messages.building(mode, kernels.size()));
      }
      steps += size;
      if (kernels.size() > MAX_STATES) {
        throw new TableTooLargeException(Messages.tooLarge(mode, MAX_STATES, "states"));
      }
      if (steps > MAX_STEPS) {
        throw new TableTooLargeException(Messages.tooLarge(mode, MAX_STEPS, "steps"));
      }
    }
  }

  static boolean hasLookaheads(Mode mode) {
    return mode == Mode.LALR1 || mode == Mode.LR1;
  }

  int numberOf(ItemSet kernel) {
    return requireNonNull(numbers.get(key(kernel)));
  }

  private void add(ItemSet kernel) {
    Integer known = numbers.putIfAbsent(key(kernel), kernels.size());
    if (known == null) {
      work.add(kernels.size());
      kernels.add(kernel);
      return;
    }
    Map<Item, BitSet> merged = kernels.get(known).lookaheads();
    kernel
        .lookaheads()
        .forEach(
            (item, more) -> {
              if (Sets.add(requireNonNull(merged.get(item)), more)) {
                work.add(known);
              }
            });
  }

  private Object key(ItemSet kernel) {
    List<Item> core = List.copyOf(kernel.lookaheads().keySet());
    return mode == Mode.LR1 ? List.of(core, List.copyOf(kernel.lookaheads().values())) : core;
  }
}
