package dev.prodigram.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedListTest {
  private static final List<String> WORDS = List.of("a", "b", "c", "d");

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void behavesTheSameAtAnyLength(int length) throws Exception {
    List<String> plain = WORDS.subList(1, 1 + length);
    List<String> list = FixedList.of(WORDS.toArray(), 1, 1 + length);
    for (List<?> each : List.of(list, FixedList.of(plain), copy(list))) {
      assertThat(each).isEqualTo(plain);
      assertThat(each.hashCode()).isEqualTo(plain.hashCode());
      assertThat(each.contains(null)).isFalse();
      assertThat(each.containsAll(Collections.singleton(null))).isFalse();
      assertThat(each.indexOf(null)).isEqualTo(-1);
      assertThat(each.subList(0, length).lastIndexOf(null)).isEqualTo(-1);
      assertThrows(IndexOutOfBoundsException.class, () -> each.get(length));
      assertThrows(UnsupportedOperationException.class, () -> each.add(null));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void holdsNulls(int length) throws Exception {
    List<?> list = FixedList.of(new Object[length], 0, length);
    assertThat(list.lastIndexOf(null)).isEqualTo(length - 1);
    assertThat(copy(list)).isEqualTo(Collections.nCopies(length, null));
  }

  private static List<?> copy(List<?> list) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(list);
    }
    return (List<?>)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
