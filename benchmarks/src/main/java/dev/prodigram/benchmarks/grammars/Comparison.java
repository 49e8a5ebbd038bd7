package dev.prodigram.benchmarks.grammars;

import dev.prodigram.benchmarks.grammars.Checker.Explanation;
import dev.prodigram.benchmarks.grammars.Checker.Size;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Measures both checkers, and prints Markdown. Each pair of figures is ours, then the peer's. */
record Comparison(Checker ours, Checker peer, int rounds, PrintWriter out) {
  void ofFiles(List<Path> files) throws IOException, InterruptedException {
    for (int round = 0; round < rounds; round++) {
      for (Path file : files) {
        ours.explain(file);
      }
    }
    out.println(
        "Each pair is Prodigram / Bison. Times are in seconds, and > marks a stopped run.\n");
    out.println(
        "| file | states | conflicts | tables | tables and explanations | ambiguities shown |");
    out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (Path file : files) {
      out.println(row(file));
      out.flush();
    }
  }

  private String row(Path file) throws IOException, InterruptedException {
    Size ourSize = ours.size(file);
    Size peerSize = peer.size(file);
    List<Duration> ourTimes = new ArrayList<>();
    List<Duration> peerTimes = new ArrayList<>();
    List<Explanation> explanations = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ourTimes.add(ours.timeTables(file));
      peerTimes.add(peer.timeTables(file));
      explanations.add(ours.explain(file));
    }
    Explanation our = median(explanations, Comparator.comparing(Explanation::time));
    // Bison's search takes too long to repeat.
    Explanation their = peer.explain(file);
    return String.format(
        Locale.ROOT,
        "| %s | %d / %d | %d / %d | %s / %s | %s / %s | %d / %d |",
        file.getFileName(),
        ourSize.states(),
        peerSize.states(),
        ourSize.conflicts(),
        peerSize.conflicts(),
        seconds(median(ourTimes, Comparator.naturalOrder())),
        seconds(median(peerTimes, Comparator.naturalOrder())),
        seconds(our.time()),
        (their.finished() ? "" : ">") + seconds(their.time()),
        our.ambiguities(),
        their.ambiguities());
  }

  /** Counts which checker shows an ambiguity, over random grammars that have a conflict. */
  void ofRandomGrammars(int count, Path folder) throws IOException, InterruptedException {
    Random random = new Random(1);
    Path file = folder.resolve("random.y");
    Map<String, Integer> counts = new LinkedHashMap<>();
    List.of("both", "only Prodigram", "only Bison", "neither").forEach(row -> counts.put(row, 0));
    int stopped = 0;
    for (int tried = 0; tried < count; ) {
      Files.writeString(file, RandomYacc.next(random));
      if (ours.size(file).conflicts() > 0) {
        tried++;
        Explanation their = peer.explain(file);
        stopped += their.finished() ? 0 : 1;
        boolean peerShows = their.ambiguities() > 0;
        if (ours.explain(file).ambiguities() > 0) {
          counts.merge(peerShows ? "both" : "only Prodigram", 1, Integer::sum);
        } else {
          counts.merge(peerShows ? "only Bison" : "neither", 1, Integer::sum);
        }
      }
    }
    out.printf(
        "%nOf %d random grammars with a conflict; Bison was stopped on %d.%n%n", count, stopped);
    out.println("| an ambiguity is shown by | grammars |\n| --- | ---: |");
    counts.forEach((row, grammars) -> out.println("| " + row + " | " + grammars + " |"));
    out.flush();
  }

  private static <T> T median(List<T> values, Comparator<T> order) {
    return values.stream().sorted(order).toList().get(values.size() / 2);
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.3f", time.toNanos() / 1e9);
  }
}
