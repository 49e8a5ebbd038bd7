package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Symbol;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An immutable map from symbols of one kind, which iterates in the order of their indices. */
final class SymbolMap<K extends Symbol, V> extends AbstractMap<K, V> {
  private final List<K> symbols;
  private final int[] indices;
  private final List<V> values;

  /** Maps the symbol at each of the sorted {@code indices} to the value at the same position. */
  SymbolMap(List<K> symbols, int[] indices, List<V> values) {
    this.symbols = symbols;
    this.indices = indices;
    this.values = values;
  }

  /** The symbols at these indices, as an immutable set in the same order. */
  static <K extends Symbol> Set<K> setOf(List<K> symbols, BitSet indices) {
    if (indices.isEmpty()) {
      return Set.of();
    }
    int[] keys = indices.stream().toArray();
    return new SymbolMap<>(symbols, keys, Collections.nCopies(keys.length, true)).keySet();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    int at = key instanceof Symbol symbol ? Arrays.binarySearch(indices, symbol.index()) : -1;
    return at >= 0 && symbols.get(indices[at]).equals(key) ? values.get(at) : null;
  }

  @Override
  public V getOrDefault(@Nullable Object key, V otherwise) {
    V value = get(key);
    return value == null ? otherwise : value;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public int size() {
    return indices.length;
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    for (int at = 0; at < indices.length; at++) {
      action.accept(symbols.get(indices[at]), values.get(at));
    }
  }

  @Override
  public Collection<V> values() {
    return Collections.unmodifiableList(values);
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return indices.length;
      }

      @Override
      public Iterator<Entry<K, V>> iterator() {
        return new Iterator<>() {
          private int at;

          @Override
          public boolean hasNext() {
            return at < indices.length;
          }

          @Override
          public Entry<K, V> next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            return Map.entry(symbols.get(indices[at]), values.get(at++));
          }
        };
      }
    };
  }
}
