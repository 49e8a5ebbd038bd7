package dev.prodigram.benchmarks.toml;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DocumentsTest {
  @Test
  void allAgreeOnTheLockFile() {
    assertThat(Documents.allAgree(LockFile.generate())).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void throwsOnBadSyntax(Contender contender) {
    assertThrows(Exception.class, () -> contender.parse("a = [1"));
  }

  @Test
  void leavesOutWhatIsRefused() {
    assertThat(Documents.allAgree("a = 1\na = 2")).isFalse();
  }
}
