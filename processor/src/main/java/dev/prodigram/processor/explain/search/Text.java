package dev.prodigram.processor.explain.search;

import java.util.List;

/**
 * A sentence's tokens, spelled.
 *
 * @param gaps what stands before each word
 */
public record Text(List<String> gaps, List<String> words) {
  public int size() {
    return words.size();
  }

  /** The words from one index up to another, with the gaps between them. */
  public String slice(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.append(i > from ? gaps.get(i) : "").append(words.get(i));
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return slice(0, size());
  }
}
