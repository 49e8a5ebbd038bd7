package dev.prodigram.processor.emit;

import dev.prodigram.processor.regex.CodePoints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Splits the code points into the fewest classes that no given set tells apart. Classes are
 * numbered from 1.
 */
final class Alphabet {
  /** The first code point of each range, rising from 0. */
  private final int[] starts;

  private final int[] classes;
  private final int count;

  Alphabet(Set<CodePoints> sets) {
    starts =
        IntStream.concat(
                IntStream.of(0),
                sets.stream()
                    .flatMap(set -> set.ranges().stream())
                    .flatMapToInt(range -> IntStream.of(range.first(), range.last() + 1)))
            .distinct()
            .sorted()
            .toArray();
    classes = new int[starts.length];
    int[] fresh = {1};
    for (CodePoints set : sets) {
      Map<Integer, Integer> split = new HashMap<>();
      rangesOf(set)
          .forEach(
              range -> classes[range] = split.computeIfAbsent(classes[range], old -> fresh[0]++));
    }
    Numbering<Integer> dense = new Numbering<>();
    Arrays.setAll(classes, range -> 1 + dense.of(classes[range]));
    count = dense.values().size();
  }

  private IntStream rangesOf(CodePoints set) {
    return set.ranges().stream()
        .flatMapToInt(
            range ->
                IntStream.range(
                    Arrays.binarySearch(starts, range.first()),
                    Arrays.binarySearch(starts, range.last() + 1)));
  }

  /** The classes that make up one of the sets. */
  List<Integer> classesOf(CodePoints set) {
    return rangesOf(set).map(range -> classes[range]).distinct().boxed().toList();
  }

  void write(Packer out) {
    out.number(1 + count);
    out.rising(IntStream.of(starts).boxed().toList());
    out.array(IntStream.of(classes).boxed().toList());
  }
}
