package dev.prodigram.processor.lr;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An LR(0) state: what all LR(1) states with these items have in common. Its arrays are sorted.
 *
 * <p>Lookaheads live in slots. There is one for each kernel item, then one for each nonterminal of
 * the closure, which all of that nonterminal's items share.
 */
final class Core {
  final int index;
  final int[] kernel;

  /** The symbols that stand after a dot: the terminals, then the closure's nonterminals. */
  final int[] symbols;

  /** How many of the symbols are terminals. */
  final int shifts;

  /** The complete items. */
  final int[] reductions;

  private final Items items;
  private final BitSet[] always;
  private final BitSet[] inherited;

  /** Takes the kernel, and all items of its closure. */
  Core(int index, int[] kernel, int[] closure, int[] symbols, Items items, FirstSets first) {
    this.index = index;
    this.kernel = kernel;
    this.symbols = symbols;
    this.items = items;
    int found = Arrays.binarySearch(symbols, items.terminals);
    shifts = found < 0 ? ~found : found;
    reductions = complete(closure, items);

    // One set holds both answers: the tokens, and above them the kernel slots.
    Digraph follows = new Digraph(slots());
    for (int slot = 0; slot < kernel.length; slot++) {
      follows.set(slot).set(items.terminals + slot);
    }
    for (int item : closure) {
      if (items.isNonterminal(items.next(item))) {
        int slot = slotOfNonterminal(items.next(item));
        follows.set(slot).or(first.ofRest(item + 1));
        if (first.isRestNullable(item + 1)) {
          follows.include(slot, slot(item));
        }
      }
    }
    BitSet[] sets = follows.close();
    always = new BitSet[sets.length];
    inherited = new BitSet[sets.length];
    for (int slot = 0; slot < sets.length; slot++) {
      always[slot] = sets[slot].get(0, items.terminals);
      inherited[slot] = sets[slot].get(items.terminals, items.terminals + kernel.length);
    }
  }

  private static int[] complete(int[] closure, Items items) {
    int[] complete = new int[closure.length];
    int count = 0;
    for (int item : closure) {
      if (items.next(item) == Items.NOTHING) {
        complete[count++] = item;
      }
    }
    Arrays.sort(complete, 0, count);
    return Arrays.copyOf(complete, count);
  }

  int slots() {
    return kernel.length + symbols.length - shifts;
  }

  /** The slot of an item of this state. */
  int slot(int item) {
    int found = Arrays.binarySearch(kernel, item);
    return found >= 0 ? found : slotOfNonterminal(items.left(item));
  }

  /** The symbol's position in {@link #symbols}, or a negative number. */
  int position(int symbol) {
    return Arrays.binarySearch(symbols, symbol);
  }

  /** The tokens that the slot holds in every context. */
  BitSet always(int slot) {
    return always[slot];
  }

  /** The kernel slots whose tokens the slot holds too. */
  BitSet inherited(int slot) {
    return inherited[slot];
  }

  private int slotOfNonterminal(int symbol) {
    return kernel.length + position(symbol) - shifts;
  }
}
