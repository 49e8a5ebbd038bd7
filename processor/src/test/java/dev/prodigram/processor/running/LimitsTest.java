package dev.prodigram.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          """
      @Grammar(start = int.class) @Precedence({"right '^'", "left '+'", "prefix '-'"}) @Production("'(' int ')'") class Count {
        @Token("[0-9]") static int digit(int value) { return value; }
        @Production("left '+' right | left '^' right") static int add(int left, int right) { return left + right; }
        @Production("'-' inner") static int more(int inner) { return inner + 1; }
        @Production("'[' all* % ',' ']'") static int sum(List<Integer> all) { return all.stream().mapToInt(each -> each).sum(); }
      }
      """,
          "@Grammar @Production(\"whole:/[0-9]+/ ',' real:/[0-9.]+/\") record Big(BigInteger whole, BigDecimal real) {}");
  private static final Parser<?> COUNT = COMPILED.parser("Count");

  @ParameterizedTest
  @CsvSource({"(, ), 1", "[, ], 1", "-, '', 10001", "1^, '', 10001", "'[1,', ], 10001"})
  void deepNestingNeedsNoDeepThreadStack(String open, String close, int value) throws Exception {
    assertThat(onSmallStack(() -> COUNT.parse(open.repeat(10_000) + "1" + close.repeat(10_000))))
        .isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "-", "1^", "[1,"})
  void pastTheDepthLimitComesARefusal(String open) throws Exception {
    LimitException refusal =
        onSmallStack(
            () -> assertThrows(LimitException.class, () -> COUNT.parse(open.repeat(1_000_000))));

    assertThat(refusal.reason()).containsMatch("50000 .*withMaxDepth");
    assertThat(refusal.span().start()).isAtMost(50_000 * open.length());
  }

  @Test
  void theDepthLimitCountsOpenParts() throws Exception {
    assertThat(Outcome.of(COUNT.withMaxDepth(5), "((1+2))")).isEqualTo("3");
    assertThat(Outcome.of(COUNT.withMaxDepth(4), "((1+2))")).isEqualTo("refused");
    assertThat(
            onSmallStack(
                () -> COUNT.withMaxDepth(Integer.MAX_VALUE).parse("-".repeat(500_000) + "0")))
        .isEqualTo(500_000);
    assertThrows(IllegalArgumentException.class, () -> COUNT.withMaxDepth(0));
  }

  @Test
  void listsAndLeftRecursionHaveNoDepth() {
    assertThat(COUNT.withMaxDepth(5).parse("[1" + ",1".repeat(500_000) + "]")).isEqualTo(500_001);
    assertThat(COUNT.withMaxDepth(5).parse("1" + "+1".repeat(500_000))).isEqualTo(500_001);
  }

  @Test
  void anErrorDeepInsideIsStillExact() throws Exception {
    assertThat(onSmallStack(() -> Outcome.of(COUNT, "(".repeat(10_000) + "1]")))
        .isEqualTo("fails 1:10002 [')', '+', '^']");
  }

  @Test
  void hugeNumbersAreRefusedUnlessAllowed() {
    Parser<?> big = COMPILED.parser("Big");
    String digits = "1".repeat(10_000);

    assertThat(Outcome.of(big, digits + "," + digits))
        .isEqualTo("Big(" + digits + ", " + digits + ")");
    assertThat(Outcome.of(big, digits + "1,1")).isEqualTo("refused");
    assertThat(Outcome.of(big, "1," + digits.repeat(1_000))).isEqualTo("refused");
    assertThat(Outcome.of(big.withMaxDigits(10_001), digits + "1,1"))
        .isEqualTo("Big(" + digits + "1, 1)");
  }

  @Test
  void threadsShareAParser() throws Exception {
    List<Callable<Long>> workers = new ArrayList<>();
    for (int worker = 0; worker < 8; worker++) {
      String text = "[" + "(1),".repeat(20 + worker) + "0";
      List<String> expected =
          List.of("" + (20 + worker), "fails 1:" + (text.length() + 1) + " ['+', ',', ']', '^']");
      workers.add(
          () ->
              IntStream.range(0, 1_000)
                  .filter(
                      i ->
                          expected.equals(
                              List.of(Outcome.of(COUNT, text + "]"), Outcome.of(COUNT, text))))
                  .count());
    }
    ExecutorService pool = Executors.newFixedThreadPool(workers.size());
    try {
      for (Future<Long> agreed : pool.invokeAll(workers)) {
        assertThat(agreed.get()).isEqualTo(1_000);
      }
    } finally {
      pool.shutdown();
    }
  }

  private static <T> T onSmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small stack", 160 * 1024).start();
    return task.get();
  }
}
