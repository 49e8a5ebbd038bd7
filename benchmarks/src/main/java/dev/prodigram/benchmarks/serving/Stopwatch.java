package dev.prodigram.benchmarks.serving;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Times work in this JVM. */
final class Stopwatch {
  private Stopwatch() {}

  static double milliseconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /** The median of that many runs, each of which is given its number. */
  static double medianMilliseconds(int runs, IntConsumer work) {
    double[] times = new double[runs];
    for (int run = 0; run < runs; run++) {
      int number = run;
      times[run] = milliseconds(() -> work.accept(number));
    }
    Arrays.sort(times);
    return times[runs / 2];
  }
}
