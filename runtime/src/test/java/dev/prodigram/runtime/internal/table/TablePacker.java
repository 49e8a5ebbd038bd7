package dev.prodigram.runtime.internal.table;

import java.util.List;

/** Writes what {@link PackedNumbers} reads. */
final class TablePacker {
  private final StringBuilder text = new StringBuilder();

  void numbers(int... numbers) {
    for (int number : numbers) {
      int rest = number;
      for (; rest >= 32; rest >>= 5) {
        text.append((char) ('#' + rest % 32));
      }
      text.append((char) ('_' + rest));
    }
  }

  void array(List<Integer> numbers) {
    numbers(numbers.size());
    numbers.forEach(this::numbers);
  }

  void rising(List<Integer> numbers) {
    numbers(numbers.size());
    for (int i = 0; i < numbers.size(); i++) {
      numbers(numbers.get(i) - (i == 0 ? 0 : numbers.get(i - 1)));
    }
  }

  void string(String string) {
    array(string.codePoints().boxed().toList());
  }

  void append(TablePacker other) {
    text.append(other.text);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
