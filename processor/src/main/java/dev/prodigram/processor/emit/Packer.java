package dev.prodigram.processor.emit;

import dev.prodigram.processor.grammar.Symbol;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes numbers in the packed form that the runtime's {@code Numbers} reads. */
final class Packer {
  private final StringBuilder packed = new StringBuilder();

  void number(int value) {
    int rest = value;
    for (; rest >>> 5 != 0; rest >>>= 5) {
      packed.append((char) ('#' + (rest & 31)));
    }
    packed.append((char) ('_' + rest));
  }

  void flag(boolean value) {
    number(value ? 1 : 0);
  }

  void array(Collection<Integer> values) {
    number(values.size());
    values.forEach(this::number);
  }

  /** A set of numbers, each as its distance from the one before. */
  void rising(Collection<Integer> values) {
    BitSet set = new BitSet();
    for (int value : values) {
      set.set(value);
    }
    rising(set);
  }

  void symbols(Collection<? extends Symbol> symbols) {
    BitSet set = new BitSet();
    for (Symbol symbol : symbols) {
      set.set(symbol.index());
    }
    rising(set);
  }

  void rising(BitSet values) {
    number(values.cardinality());
    int last = 0;
    for (int value = values.nextSetBit(0); value >= 0; value = values.nextSetBit(value + 1)) {
      number(value - last);
      last = value;
    }
  }

  void string(String text) {
    array(text.codePoints().boxed().toList());
  }

  <T> void each(Collection<T> elements, Consumer<T> write) {
    number(elements.size());
    elements.forEach(write);
  }

  void append(Packer other) {
    packed.append(other.packed);
  }

  @Override
  public String toString() {
    return packed.toString();
  }
}
