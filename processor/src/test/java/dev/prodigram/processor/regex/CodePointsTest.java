package dev.prodigram.processor.regex;

import static com.google.common.truth.Truth.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CodePointsTest {
  private static final int SIZE = 40;

  @Test
  void algebraAgreesWithMembership() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      int[] left = random.ints(random.nextInt(SIZE), 0, SIZE).toArray();
      int[] right = random.ints(random.nextInt(SIZE), 0, SIZE).toArray();
      CodePoints first = CodePoints.of(left);
      CodePoints second = CodePoints.of(right);
      assertThat(first.union(second)).isEqualTo(where(c -> has(left, c) || has(right, c)));
      assertThat(first.intersect(second)).isEqualTo(where(c -> has(left, c) && has(right, c)));
      assertThat(first.minus(second)).isEqualTo(where(c -> has(left, c) && !has(right, c)));
      assertThat(where(first::contains)).isEqualTo(first);
      assertThat(first.complement().union(first)).isEqualTo(CodePoints.ALL);
    }
  }

  private static boolean has(int[] members, int codePoint) {
    return Arrays.stream(members).anyMatch(member -> member == codePoint);
  }

  private static CodePoints where(IntPredicate test) {
    return CodePoints.of(IntStream.rangeClosed(0, SIZE).filter(test).toArray());
  }
}
