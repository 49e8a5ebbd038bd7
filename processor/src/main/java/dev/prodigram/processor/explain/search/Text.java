package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Terminal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sentence's tokens, spelled.
 *
 * @param gaps what stands before each word
 * @param isReal whether it lexes back to the tokens; if not, the words are the tokens' names
 */
public record Text(List<String> gaps, List<String> words, boolean isReal) {
  static Text naming(List<Terminal> tokens) {
    List<String> gaps = IntStream.range(0, tokens.size()).mapToObj(i -> i == 0 ? "" : " ").toList();
    return new Text(gaps, tokens.stream().map(Terminal::name).toList(), false);
  }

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
