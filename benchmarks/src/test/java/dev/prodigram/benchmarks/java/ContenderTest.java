package dev.prodigram.benchmarks.java;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** javac's parser is left out, since it needs options that only the measured JVMs get. */
class ContenderTest {
  @ParameterizedTest
  @EnumSource(names = {"PRODIGRAM", "JAVAPARSER"})
  void readsJava17AndThrowsOnBadSyntax(Contender contender) throws ReflectiveOperationException {
    Contender.Reading reading = contender.start();
    String text = "record A() { int b() { return switch (1) { default: yield 2; }; } }";
    assertThat(reading.parse(new SourceFile("A.java", text))).isNotNull();
    assertThrows(RuntimeException.class, () -> reading.parse(new SourceFile("A.java", text + "}")));
  }
}
