package dev.prodigram.processor.emit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Numbers distinct values from 0, in the order in which they first come. */
final class Numbering<T> {
  private final Map<T, Integer> numbers = new LinkedHashMap<>();

  int of(T value) {
    return numbers.computeIfAbsent(value, key -> numbers.size());
  }

  Set<T> values() {
    return numbers.keySet();
  }
}
