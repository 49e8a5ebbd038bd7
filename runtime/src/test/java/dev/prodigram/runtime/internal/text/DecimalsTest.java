package dev.prodigram.runtime.internal.text;

import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Decimals gives just what {@link Double#parseDouble} does, bit for bit. */
class DecimalsTest {
  private final Random random = new Random(1);

  @Test
  void printedDoubles() {
    for (int i = 0; i < 100_000; i++) {
      check(
          Double.toString(
              i % 4 == 0
                  ? Double.longBitsToDouble(random.nextLong())
                  : random.nextDouble() * Math.pow(10, random.nextInt(90) - 45)));
    }
  }

  @Test
  void randomDigitsPointsAndExponents() {
    for (int i = 0; i < 200_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(20), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), i % 3 == 0 ? "" : ".");
      check((i % 5 == 0 ? "-" : "") + text + (i % 2 == 0 ? "" : "e" + (random.nextInt(130) - 65)));
    }
  }

  @Test
  void textsAtAndBesideTheMidpointOfTwoDoubles() {
    for (int i = 0; i < 30_000; i++) {
      double below =
          Math.scalb(
              1 + random.nextDouble(),
              i % 2 == 0 ? 48 + random.nextInt(12) : random.nextInt(260) - 80);
      BigDecimal middle = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
      check(middle.round(new MathContext(18, RoundingMode.DOWN)).toString());
      check(middle.round(new MathContext(18, RoundingMode.UP)).toString());
    }
  }

  @Test
  void jumbledTexts() {
    for (int i = 0; i < 50_000; i++) {
      check(
          random
              .ints(random.nextInt(7), 0, 14)
              .mapToObj(at -> "0019..eE+-fx N".substring(at, at + 1))
              .collect(Collectors.joining()));
    }
    List.of(
            "-0",
            "-0.0e-999",
            "1e999",
            "1e-1000",
            "4.9e-324",
            "NaN",
            "-Infinity",
            "0x1p3",
            "9007199254740993")
        .forEach(DecimalsTest::check);
  }

  private static void check(String text) {
    assertWithMessage(text)
        .that(outcome(() -> Decimals.parse("9" + text + "9", 1, 1 + text.length())))
        .isEqualTo(outcome(() -> Double.parseDouble(text)));
  }

  private static Optional<Long> outcome(Supplier<Double> conversion) {
    try {
      return Optional.of(Double.doubleToLongBits(conversion.get()));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
