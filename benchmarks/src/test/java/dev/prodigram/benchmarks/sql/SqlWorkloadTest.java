package dev.prodigram.benchmarks.sql;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SqlWorkloadTest {
  @ParameterizedTest
  @EnumSource
  void readsEveryStatement(Contender contender) {
    for (String statement : Statements.generate()) {
      assertWithMessage(statement).that(SqlWorkload.fault(contender, statement)).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void noticesFailuresAndLostWords(Contender contender) {
    assertThat(SqlWorkload.fault(contender, "SELECT a FROM t WHERE (")).isPresent();
    assertThat(SqlWorkload.fault(contender, "SELECT a /* lost */ FROM t"))
        .hasValue("leaves out lost");
  }
}
