package dev.prodigram.processor.grammar;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** A sentence that offers the nearest name, or {@code otherwise} if none is near. */
  public static String didYouMean(String written, Collection<String> names, String otherwise) {
    int tolerance = Math.max(1, written.length() / 3);
    return names.stream()
        .filter(
            name ->
                !name.equals(written) && Math.abs(name.length() - written.length()) <= tolerance)
        // One letter is a single edit away from every other.
        .filter(name -> distance(written, name) <= Math.min(tolerance, written.length() - 1))
        .min(
            Comparator.comparingInt((String name) -> distance(written, name))
                .thenComparing(name -> name))
        .map(name -> " Did you mean " + name + "?")
        .orElse(otherwise);
  }

  /** The edit distance without regard to case, where swapping neighbours is one edit. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
