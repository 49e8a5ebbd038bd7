package dev.prodigram.runtime.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The automata of a {@link TestGrammar}. Two texts lead to one state if no continuation of up to
 * three characters tells them apart, which is exact for short regexes.
 */
final class TestAutomata {
  /** A class for each character. The last stands for all that are not named. */
  private final String alphabet;

  private final List<String> continuations = new ArrayList<>(List.of(""));
  private final TablePacker rows = new TablePacker();
  private int count;

  TestAutomata(String characters) {
    alphabet =
        characters
                .chars()
                .distinct()
                .sorted()
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
            + "¶";
    for (int i = 0; continuations.get(i).length() < 3; i++) {
      for (int letter = 0; letter < alphabet.length(); letter++) {
        continuations.add(continuations.get(i) + alphabet.charAt(letter));
      }
    }
  }

  /** Adds the automaton whose accepting cells the function gives, and returns its start. */
  int add(ToIntFunction<String> accepts) {
    int first = count + 1;
    List<String> texts = new ArrayList<>(List.of(""));
    List<List<Integer>> futures = new ArrayList<>(List.of(future("", accepts)));
    for (int state = 0; state < texts.size(); state++, count++) {
      rows.numbers(accepts.applyAsInt(texts.get(state)), alphabet.length());
      for (int i = 0; i < alphabet.length(); i++) {
        String text = texts.get(state) + alphabet.charAt(i);
        List<Integer> future = future(text, accepts);
        boolean isDead = future.stream().allMatch(cell -> cell == 0);
        if (!isDead && !futures.contains(future)) {
          futures.add(future);
          texts.add(text);
        }
        rows.numbers(isDead ? 0 : first + futures.indexOf(future), 1, i + 1);
      }
    }
    return first;
  }

  private List<Integer> future(String text, ToIntFunction<String> accepts) {
    return continuations.stream().map(more -> accepts.applyAsInt(text + more)).toList();
  }

  void writeTo(TablePacker out) {
    out.numbers(alphabet.length() + 1);
    List<Integer> starts = IntStream.rangeClosed(0, Automata.ASCII).boxed().toList();
    out.rising(starts);
    out.array(
        starts.stream()
            .map(c -> Math.floorMod(alphabet.indexOf(c), alphabet.length()) + 1)
            .toList());
    out.numbers(count);
    out.append(rows);
  }
}
