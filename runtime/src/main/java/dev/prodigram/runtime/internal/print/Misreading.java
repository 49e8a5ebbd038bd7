package dev.prodigram.runtime.internal.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How a text that has the right tokens was read otherwise than it was meant, as only a fork can.
 *
 * @param productions how many were meant and not found, or were found beside another reading
 * @param words those at which the productions could be written differently: their own, and the
 *     first of each part. Those at the ends of a production come first, from the innermost out.
 */
record Misreading(int productions, List<PrintedToken> words) {
  static final Misreading NONE = new Misreading(0, List.of());

  /** A production, from one word or offset up to another. */
  private record Extent(int rule, int from, int to) {}

  static Misreading of(TokenWriter writer, int[] meant, RecordingParse proof) {
    int[] tokens = proof.tokens();
    int[] built = proof.rules();
    Set<Extent> found = new HashSet<>();
    for (int i = 0; i < built.length; i += 3) {
      found.add(new Extent(built[i], built[i + 1], built[i + 2]));
    }
    BitSet doubtful = proof.doubtful;
    int count = 0;
    List<PrintedToken> words = new ArrayList<>();
    List<PrintedToken> middles = new ArrayList<>();
    Deque<Extent> outermost = new ArrayDeque<>();
    for (int i = 0; i < meant.length; i += 3) {
      Extent whole = new Extent(meant[i], meant[i + 1], meant[i + 2]);
      if (whole.from() == whole.to()) {
        continue;
      }
      Deque<Extent> parts = new ArrayDeque<>();
      while (!outermost.isEmpty() && outermost.getFirst().from() >= whole.from()) {
        parts.push(outermost.pop());
      }
      outermost.push(whole);
      int start = tokens[3 * whole.from() + 1];
      int end = tokens[3 * whole.to() - 1];
      if (!found.contains(new Extent(whole.rule(), start, end))
          || (doubtful.get(start) && doubtful.get(Math.max(start, end - 1)))) {
        count++;
        for (int word = whole.from(); word < whole.to(); ) {
          int next =
              !parts.isEmpty() && parts.getFirst().from() == word ? parts.pop().to() : word + 1;
          (word == whole.from() || next == whole.to() ? words : middles)
              .add(writer.words.get(word));
          word = next;
        }
      }
    }
    words.addAll(middles);
    return new Misreading(count, words);
  }
}
