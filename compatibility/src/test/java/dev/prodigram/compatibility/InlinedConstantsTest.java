package dev.prodigram.compatibility;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Machine;
import java.lang.reflect.Field;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' class files hold copies of these values, and japicmp does not compare them. */
class InlinedConstantsTest {
  @ParameterizedTest
  @CsvSource({"TO_DRIVER, -1", "ACCEPTED, -2", "NO_MATCH, -1", "UNSURE, -2"})
  void keepsItsValue(String name, long released) throws ReflectiveOperationException {
    Field constant = Machine.class.getDeclaredField(name);
    constant.setAccessible(true);
    assertThat(constant.getLong(null)).isEqualTo(released);
  }
}
