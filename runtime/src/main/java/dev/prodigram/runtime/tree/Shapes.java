package dev.prodigram.runtime.tree;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a grammar's records are taken apart and put together. Generated code fills it in once; it is
 * not for use by hand.
 */
@SuppressWarnings("exports") // JSpecify is for checkers; users need not have it.
public final class Shapes {
  /** One record. A name that ends in {@code ?} is that of a component that may be null. */
  static final class Shape {
    final String[] names;
    final Class<?>[] elements;
    final Function<Object, @Nullable Object[]> parts;
    final Function<@Nullable Object[], Object> build;

    Shape(
        String names,
        Function<Object, @Nullable Object[]> parts,
        Function<@Nullable Object[], Object> build,
        Class<?>... elements) {
      this.names = names.split(" ", -1);
      this.parts = parts;
      this.build = build;
      this.elements = elements;
    }
  }

  /** A list or optional that is not itself a component acts as a record around itself. */
  private static final Shape CONTAINER =
      new Shape("", value -> new Object[] {value}, parts -> requireNonNull(parts[0]), Object.class);

  private final Map<Class<?>, Shape> records = new HashMap<>();

  /** Starts with no records. */
  public Shapes() {}

  /**
   * Adds a record.
   *
   * @param names its components, with a space between
   * @param elements for each component, the class of its value, or of the elements of its list or
   *     optional
   */
  public <R> void add(
      Class<R> type,
      String names,
      Function<R, @Nullable Object[]> parts,
      Function<@Nullable Object[], Object> build,
      Class<?>... elements) {
    records.put(type, new Shape(names, value -> parts.apply(type.cast(value)), build, elements));
  }

  /** The node at the top of a tree. */
  public <T> Node<T> root(T value) {
    return new Node<>(this, requireNonNull(value, "root"), null, 0, -1);
  }

  @Nullable Shape of(Object value) {
    return value instanceof List || value instanceof Optional
        ? CONTAINER
        : records.get(value.getClass());
  }

  /** The values that a component holds. */
  static List<?> valuesOf(@Nullable Object part) {
    if (part instanceof List<?> list) {
      return list;
    }
    Object only = part instanceof Optional<?> optional ? optional.orElse(null) : part;
    return only == null ? List.of() : List.of(only);
  }
}
