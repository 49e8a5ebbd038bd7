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

  /** The times of that many runs, each of which is given its number. */
  static double[] milliseconds(int runs, IntConsumer work) {
    double[] times = new double[runs];
    for (int run = 0; run < runs; run++) {
      int number = run;
      times[run] = milliseconds(() -> work.accept(number));
    }
    return times;
  }

  static double medianMilliseconds(int runs, IntConsumer work) {
    return percentile(milliseconds(runs, work), 50);
  }

  static double percentile(double[] times, int percent) {
    return Arrays.stream(times).sorted().toArray()[times.length * percent / 100];
  }
}
