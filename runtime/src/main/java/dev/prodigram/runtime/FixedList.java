package dev.prodigram.runtime;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that owns its array, which {@code List.of} would copy. */
final class FixedList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // As serializable as its elements, like any list.
  private final @Nullable Object[] elements;

  private FixedList(@Nullable Object[] elements) {
    this.elements = elements;
  }

  /** A copy of the list. */
  static <E> List<E> of(List<E> elements) {
    Object[] copy = elements.toArray();
    return copy.length <= 2 ? of(copy, 0, copy.length) : new FixedList<>(copy);
  }

  /** A list of the given part of an array, which is copied. */
  @SuppressWarnings("unchecked")
  static <E> List<E> of(@Nullable Object[] values, int from, int to) {
    if (to == from) {
      return List.of();
    }
    if (to - from <= 2) {
      Object first = values[from];
      Object last = values[to - 1];
      if (first != null && last != null) {
        return (List<E>) (to - from == 1 ? List.of(first) : List.of(first, last));
      }
    }
    return new FixedList<>(Arrays.copyOfRange(values, from, to));
  }

  @Override
  @SuppressWarnings("unchecked")
  public E get(int index) {
    return (E) elements[index];
  }

  @Override
  public int size() {
    return elements.length;
  }
}
