package dev.prodigram.runtime;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list that owns its array. {@code List.of} would copy that, and would throw where
 * a list is asked whether it contains null.
 */
final class FixedList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private static final List<?> EMPTY = new FixedList<>(new Object[0]);

  /** The second element of a list of one. */
  private static final Object EMPTY_PLACE = new Object();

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
      return (List<E>) EMPTY;
    }
    if (to - from <= 2) {
      return new OneOrTwo<>(values[from], to - from == 1 ? EMPTY_PLACE : values[to - 1]);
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

  /** Most lists are this short, and so are spared the array. */
  @SuppressWarnings("serial") // It is written as a FixedList.
  private static final class OneOrTwo<E extends @Nullable Object> extends AbstractList<E>
      implements RandomAccess, Serializable {
    private final @Nullable Object first;
    private final @Nullable Object second;

    OneOrTwo(@Nullable Object first, @Nullable Object second) {
      this.first = first;
      this.second = second;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // An element is null only if E may be.
    public E get(int index) {
      return (E) (Objects.checkIndex(index, size()) == 0 ? first : second);
    }

    @Override
    public int size() {
      return second == EMPTY_PLACE ? 1 : 2;
    }

    private Object writeReplace() {
      return new FixedList<E>(toArray());
    }
  }
}
