package dev.prodigram.benchmarks.serving;

import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Revision;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonParser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;

/** Weighs what a parse and a revision keep of dense JSON, in a JVM of its own. */
public final class KeptMemory {
  private static final Parser<Json> PARSER = JsonParser.parser();
  private static final int CHARACTERS = 2_000_000;
  private static final int EDITS = 50;

  private static final List<String> ELEMENTS =
      List.of("1", "[]", "[[[1]]]", "{\"a\":1}", "[1,[2,{}]]");

  private KeptMemory() {}

  /** Says whether the other JVM has succeeded. */
  static boolean run() throws IOException, InterruptedException {
    // This collector leaves no garbage behind, once it is told not to spare any.
    return OtherJvm.run(
        List.of("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-Xms512m", "-Xmx512m"),
        KeptMemory.class);
  }

  public static void main(String[] arguments) {
    // The tables are unpacked once, and belong to no text.
    PARSER.open("[1]");
    System.out.println("| an array of | bytes a character: parse | open | after the edits |");
    System.out.println("| --- | ---: | ---: | ---: |");
    for (String element : ELEMENTS) {
      int step = element.length() + 1;
      String text = "[" + (element + ",").repeat(CHARACTERS / step) + element + "]";
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f | %.1f | %.1f |%n",
          element,
          keptBytes(() -> PARSER.parse(text)) / text.length(),
          keptBytes(() -> PARSER.open(text)) / text.length(),
          keptBytes(() -> edited(text, step)) / text.length());
    }
  }

  /** Takes commas out and puts them back, so that every other revision has an error. */
  private static Revision<Json> edited(String text, int step) {
    Random random = new Random(1);
    Revision<Json> revision = PARSER.open(text);
    for (int i = 0; i < EDITS; i += 2) {
      int comma = step * (1 + random.nextInt(CHARACTERS / step));
      revision = revision.edit(comma, comma + 1, " ").edit(comma, comma + 1, ",");
    }
    if (!revision.value().orElseThrow().equals(PARSER.parse(text))) {
      throw new AssertionError("the edits have changed the tree");
    }
    return revision;
  }

  private static double keptBytes(Supplier<Object> work) {
    long before = usedBytes();
    Object kept = work.get();
    try {
      return (double) (usedBytes() - before);
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  private static long usedBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
