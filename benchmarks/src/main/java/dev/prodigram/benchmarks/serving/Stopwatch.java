package dev.prodigram.benchmarks.serving;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Times work in this JVM. */
final class Stopwatch {
  private Stopwatch() {}

  /** The median of that many runs, each of which is given its number. */
  static double medianMilliseconds(int runs, IntConsumer work) {
    double[] times = new double[runs];
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.accept(run);
      times[run] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[runs / 2];
  }
}
