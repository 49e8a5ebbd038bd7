package dev.prodigram.processor.regex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits the code points into the fewest classes that no label tells apart, numbered by their least
 * members. Automata are built over classes, so {@code \p{L}} costs no more than {@code a}.
 */
final class Alphabet {
  private final List<List<CodePoints.Range>> classes = new ArrayList<>();
  private final IdentityHashMap<CodePoints, BitSet> classesByLabel = new IdentityHashMap<>();
  private final Map<BitSet, CodePoints> labelsByClasses = new HashMap<>();
  private final Budget budget;

  Alphabet(List<CodePoints> labels, Budget budget) throws RegexException {
    this.budget = budget;
    // A label is hashed only once, however many copies of a repeat share it.
    Map<CodePoints, BitSet> distinct = new LinkedHashMap<>();
    for (CodePoints label : labels) {
      if (!classesByLabel.containsKey(label)) {
        budget.spend(10L * label.ranges().size());
        classesByLabel.put(label, distinct.computeIfAbsent(label, key -> new BitSet()));
      }
    }
    int[] cuts = cuts(distinct.keySet());
    int[] classOf = new int[cuts.length - 1];
    IdentityHashMap<CodePoints, BitSet> intervals = new IdentityHashMap<>();
    int count = 1;
    for (CodePoints label : distinct.keySet()) {
      BitSet inside = intervals(label, cuts);
      intervals.put(label, inside);
      count = split(classOf, count, inside);
    }
    int[] numbers = new int[count];
    for (int i = 0; i < classOf.length; i++) {
      if (numbers[classOf[i]] == 0) {
        classes.add(new ArrayList<>());
        numbers[classOf[i]] = classes.size();
      }
      classOf[i] = numbers[classOf[i]] - 1;
      classes.get(classOf[i]).add(new CodePoints.Range(cuts[i], cuts[i + 1] - 1));
    }
    for (Map.Entry<CodePoints, BitSet> entry : distinct.entrySet()) {
      BitSet inside = requireNonNull(intervals.get(entry.getKey()));
      for (int i = inside.nextSetBit(0); i >= 0; i = inside.nextSetBit(i + 1)) {
        entry.getValue().set(classOf[i]);
      }
    }
  }

  /** Moves the intervals to new classes, one for each old one, and returns the number of all. */
  private static int split(int[] classOf, int count, BitSet intervals) {
    int[] moved = new int[count];
    int all = count;
    for (int i = intervals.nextSetBit(0); i >= 0; i = intervals.nextSetBit(i + 1)) {
      if (moved[classOf[i]] == 0) {
        moved[classOf[i]] = all++;
      }
      classOf[i] = moved[classOf[i]];
    }
    return all;
  }

  int size() {
    return classes.size();
  }

  /** The classes that make up one of the labels that the alphabet was built from. */
  BitSet classesOf(CodePoints label) {
    return requireNonNull(classesByLabel.get(label));
  }

  /** The code points of some classes. */
  CodePoints labelOf(BitSet members) throws RegexException {
    CodePoints label = labelsByClasses.get(members);
    if (label == null) {
      List<CodePoints.Range> ranges = new ArrayList<>();
      members.stream().forEach(member -> ranges.addAll(classes.get(member)));
      budget.spend(10L * ranges.size());
      label = CodePoints.of(ranges);
      labelsByClasses.put(members, label);
    }
    return label;
  }

  /** Where each interval starts that no range starts or ends inside; last comes the end of all. */
  private static int[] cuts(Set<CodePoints> labels) {
    int[] cuts = new int[2 + 2 * labels.stream().mapToInt(it -> it.ranges().size()).sum()];
    int count = 1;
    cuts[count++] = Character.MAX_CODE_POINT + 1;
    for (CodePoints label : labels) {
      for (CodePoints.Range range : label.ranges()) {
        cuts[count++] = range.first();
        cuts[count++] = range.last() + 1;
      }
    }
    Arrays.sort(cuts);
    count = 1;
    for (int cut : cuts) {
      if (cut != cuts[count - 1]) {
        cuts[count++] = cut;
      }
    }
    return Arrays.copyOf(cuts, count);
  }

  private BitSet intervals(CodePoints label, int[] cuts) throws RegexException {
    BitSet intervals = new BitSet();
    for (CodePoints.Range range : label.ranges()) {
      intervals.set(
          Arrays.binarySearch(cuts, range.first()), Arrays.binarySearch(cuts, range.last() + 1));
    }
    budget.spend(8L * intervals.cardinality());
    return intervals;
  }
}
