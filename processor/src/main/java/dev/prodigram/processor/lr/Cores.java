package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the LR(0) automaton. Each node stands at its core's index. */
final class Cores {
  private final Items items;
  private final FirstSets first;
  private final Budget budget;
  private final List<int[]> kernels = new ArrayList<>();
  private final Map<Kernel, Integer> numbers = new HashMap<>();

  /** Most kernels are one item. This has the number of each such kernel, or 0 if it is new. */
  private final int[] singles;

  /** For each nonterminal, the last state whose closure took it, plus one. */
  private final int[] taken;

  private final int[] scratch;

  private Cores(Items items, FirstSets first, Budget budget) {
    this.items = items;
    this.first = first;
    this.budget = budget;
    singles = new int[items.size()];
    taken = new int[items.symbols];
    scratch = new int[items.size()];
  }

  static List<Node> build(Items items, FirstSets first, Budget budget) {
    Cores cores = new Cores(items, first, budget);
    cores.add(new int[] {items.start});
    List<Node> nodes = new ArrayList<>();
    while (nodes.size() < cores.kernels.size()) {
      nodes.add(cores.expand(nodes.size()));
    }
    return nodes;
  }

  private Node expand(int index) {
    int[] closure = closure(index);
    // Sorting by symbol, then item, lays the successors' kernels side by side.
    long[] moved = new long[closure.length];
    int size = 0;
    for (int item : closure) {
      if (items.next(item) != Items.NOTHING) {
        moved[size++] = ((long) items.next(item) << Integer.SIZE) | (item + 1);
      }
    }
    Arrays.sort(moved, 0, size);
    int[] symbols = new int[size];
    int[] targets = new int[size];
    int count = 0;
    for (int at = 0; at < size; count++) {
      int symbol = (int) (moved[at] >> Integer.SIZE);
      int length = 0;
      while (at < size && moved[at] >> Integer.SIZE == symbol) {
        scratch[length++] = (int) moved[at++];
      }
      symbols[count] = symbol;
      targets[count] = symbol == Terminal.END.index() ? Node.NOWHERE : numberOfScratch(length);
    }
    int[] kernel = kernels.get(index);
    budget.spend(closure.length * (1L + (items.terminals + kernel.length) / 1024));
    Core core = new Core(index, kernel, closure, Arrays.copyOf(symbols, count), items, first);
    budget.spend(core.slots() * (16L + items.terminals / 64));
    return new Node(core, Arrays.copyOf(targets, count));
  }

  private int[] closure(int index) {
    int size = kernels.get(index).length;
    System.arraycopy(kernels.get(index), 0, scratch, 0, size);
    for (int at = 0; at < size; at++) {
      int symbol = items.next(scratch[at]);
      if (items.isNonterminal(symbol) && taken[symbol] != index + 1) {
        taken[symbol] = index + 1;
        for (int item : items.alternatives(symbol)) {
          scratch[size++] = item;
        }
      }
    }
    return Arrays.copyOf(scratch, size);
  }

  private int numberOfScratch(int length) {
    if (length > 1) {
      return numbers.computeIfAbsent(
          new Kernel(Arrays.copyOf(scratch, length)), kernel -> add(kernel.items));
    }
    int item = scratch[0];
    if (singles[item] == 0) {
      singles[item] = add(new int[] {item});
    }
    return singles[item];
  }

  private int add(int[] kernel) {
    kernels.add(kernel);
    Budget.checkStates(kernels.size());
    return kernels.size() - 1;
  }

  private static final class Kernel {
    final int[] items;

    Kernel(int[] items) {
      this.items = items;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Kernel kernel && Arrays.equals(items, kernel.items);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(items);
    }
  }
}
