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
import java.util.SortedSet;
import java.util.TreeSet;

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
    int unused = 1;
    for (CodePoints label : distinct.keySet()) {
      Map<Integer, Integer> split = new HashMap<>();
      for (int interval : intervals(label, cuts)) {
        split.putIfAbsent(classOf[interval], unused + split.size());
        classOf[interval] = requireNonNull(split.get(classOf[interval]));
      }
      unused += split.size();
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int i = 0; i < classOf.length; i++) {
      classOf[i] = numbers.computeIfAbsent(classOf[i], key -> classes.size());
      if (classOf[i] == classes.size()) {
        classes.add(new ArrayList<>());
      }
      classes.get(classOf[i]).add(new CodePoints.Range(cuts[i], cuts[i + 1] - 1));
    }
    for (Map.Entry<CodePoints, BitSet> entry : distinct.entrySet()) {
      for (int interval : intervals(entry.getKey(), cuts)) {
        entry.getValue().set(classOf[interval]);
      }
    }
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
    SortedSet<Integer> cuts = new TreeSet<>(List.of(0, Character.MAX_CODE_POINT + 1));
    for (CodePoints label : labels) {
      for (CodePoints.Range range : label.ranges()) {
        cuts.add(range.first());
        cuts.add(range.last() + 1);
      }
    }
    return cuts.stream().mapToInt(Integer::intValue).toArray();
  }

  private List<Integer> intervals(CodePoints label, int[] cuts) throws RegexException {
    List<Integer> intervals = new ArrayList<>();
    for (CodePoints.Range range : label.ranges()) {
      for (int i = Arrays.binarySearch(cuts, range.first()); cuts[i] <= range.last(); i++) {
        intervals.add(i);
      }
    }
    budget.spend(4L * intervals.size());
    return intervals;
  }
}
