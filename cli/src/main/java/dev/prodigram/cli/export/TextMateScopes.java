package dev.prodigram.cli.export;

import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a highlighter can tell of a regex token with no rules to go by. */
final class TextMateScopes {
  private static final CodePoints QUOTES = CodePoints.of('"', '\'', '`');
  private static final CodePoints DIGITS = CodePoints.range('0', '9');

  private TextMateScopes() {}

  /** Guesses what a token is from the characters that it can begin with and hold. */
  static String of(Regex regex) {
    CodePoints first = CodePoints.NONE;
    CodePoints held = CodePoints.NONE;
    for (Regex.Branch branch : regex.branches()) {
      List<Dfa.State> states = branch.body().states();
      first = states.get(0).edges().stream().map(Dfa.Edge::label).reduce(first, CodePoints::union);
      held =
          states.stream()
              .flatMap(state -> state.edges().stream().map(Dfa.Edge::label))
              .reduce(held, CodePoints::union);
    }
    if (first.contains(' ') || regex.matchesEmpty()) {
      return "";
    }
    if (!first.intersect(QUOTES).isEmpty()) {
      return "string.quoted";
    }
    boolean beginsWord =
        IntStream.rangeClosed('A', 'z').filter(Character::isLetter).anyMatch(first::contains);
    if (!beginsWord && !first.intersect(DIGITS).isEmpty()) {
      return "constant.numeric";
    }
    return beginsWord && !held.contains(' ') ? "variable.other" : "";
  }

  /**
   * The tokens in an order in which the first to match is the longest, where there is one: {@code
   * 1.5} must be tried before {@code 1}, and three quotes before the empty string.
   */
  static List<Map.Entry<String, Regex>> longestFirst(Map<String, Regex> tokens) {
    List<Map.Entry<String, Regex>> left = new ArrayList<>(tokens.entrySet());
    List<Map.Entry<String, Regex>> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      Map.Entry<String, Regex> next =
          left.stream()
              .filter(
                  it ->
                      left.stream()
                          .noneMatch(
                              rival ->
                                  !rival.equals(it) && outruns(rival.getValue(), it.getValue())))
              .findFirst()
              .orElse(left.get(0));
      left.remove(next);
      ordered.add(next);
    }
    return ordered;
  }

  /** Whether a match of the second can be the start of a longer match of the first. */
  private static boolean outruns(Regex longer, Regex shorter) {
    return longer.branches().stream()
        .anyMatch(
            mine ->
                shorter.branches().stream()
                    .anyMatch(
                        theirs ->
                            StatePair.reachable(mine.body(), theirs.body()).stream()
                                .anyMatch(
                                    pair ->
                                        theirs.body().accepts(pair.other())
                                            && !mine.body().accepts(pair.one()))));
  }
}
