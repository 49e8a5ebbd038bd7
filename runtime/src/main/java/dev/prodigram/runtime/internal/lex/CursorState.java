package dev.prodigram.runtime.internal.lex;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a grammar's cursor methods remember from one token to the next: a value for each of some
 * classes. It is immutable, and null stands for the state with no values, in which a text begins.
 */
final class CursorState {
  private final Map<Class<?>, Object> values;

  /** Engines ask for it at every token, and a user's value may be large. */
  private int hash;

  private CursorState(Map<Class<?>, Object> values) {
    this.values = values;
  }

  static @Nullable Object get(@Nullable CursorState state, Class<?> type) {
    return state == null ? null : state.values.get(type);
  }

  /** The state with another value for the class, or with none if that is null. */
  static @Nullable CursorState with(
      @Nullable CursorState state, Class<?> type, @Nullable Object value) {
    if (get(state, type) == value) {
      return state;
    }
    Map<Class<?>, Object> values = new HashMap<>(state == null ? Map.of() : state.values);
    values.compute(type, (key, old) -> value);
    return values.isEmpty() ? null : new CursorState(values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof CursorState state && values.equals(state.values));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      // A class's own hash differs from run to run, and recovery's choices must not.
      int sum = 1;
      for (Object value : values.values()) {
        sum += value.hashCode();
      }
      hash = sum;
    }
    return hash;
  }
}
