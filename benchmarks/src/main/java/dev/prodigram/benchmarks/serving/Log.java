package dev.prodigram.benchmarks.serving;

/** Makes up the lines of a log, in JSON. */
final class Log {
  private Log() {}

  /** A line with its line break. */
  static String line(long number) {
    return "{\"id\": "
        + number
        + ", \"user\": \"user"
        + number % 1_000
        + "\", \"path\": \"/shop/items/"
        + number % 7_919
        + "?view=full\", \"tags\": [\"café\", \"new\"], \"took\": "
        + number % 977
        + ".25, \"cached\": false}\n";
  }
}
