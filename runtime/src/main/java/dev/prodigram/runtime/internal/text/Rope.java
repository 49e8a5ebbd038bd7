package dev.prodigram.runtime.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable text in short chunks, so that an edit copies only those that it touches. */
public final class Rope {
  private static final int CHUNK = 4_096;

  /** At least one. */
  private final String[] chunks;

  /** Where each chunk begins, and then the length. */
  private final int[] starts;

  /** The whole text, once it has been asked for. Threads may race, as a string is immutable. */
  private @Nullable String joined;

  public Rope(String text) {
    this(cut(text, new ArrayList<>()));
  }

  private Rope(List<String> chunks) {
    this.chunks = chunks.toArray(new String[0]);
    this.starts = new int[this.chunks.length + 1];
    for (int i = 0; i < this.chunks.length; i++) {
      starts[i + 1] = Math.addExact(starts[i], this.chunks[i].length());
    }
  }

  private static List<String> cut(String text, List<String> chunks) {
    int from = 0;
    for (; text.length() - from > 2 * CHUNK; from += CHUNK) {
      chunks.add(text.substring(from, from + CHUNK));
    }
    chunks.add(text.substring(from));
    return chunks;
  }

  public int length() {
    return starts[chunks.length];
  }

  public String text() {
    String text = joined;
    if (text == null) {
      text = String.join("", chunks);
      joined = text;
    }
    return text;
  }

  public String text(int from, int to) {
    int chunk = chunkAt(from);
    if (to <= starts[chunk + 1]) {
      return chunks[chunk].substring(from - starts[chunk], to - starts[chunk]);
    }
    String all = String.join("", Arrays.copyOfRange(chunks, chunk, chunkAt(to) + 1));
    return all.substring(from - starts[chunk], to - starts[chunk]);
  }

  public Rope replace(int from, int to, String replacement) {
    int first = chunkAt(from);
    int last = chunkAt(to);
    List<String> old = Arrays.asList(chunks);
    List<String> changed = new ArrayList<>(old.subList(0, first));
    cut(text(starts[first], from) + replacement + text(to, starts[last + 1]), changed);
    changed.addAll(old.subList(last + 1, chunks.length));
    return new Rope(changed);
  }

  /** Only the last chunk can be empty, since an edit keeps the character after it. */
  private int chunkAt(int offset) {
    int index = Arrays.binarySearch(starts, 0, chunks.length, offset);
    return index >= 0 ? index : -index - 2;
  }
}
