package dev.prodigram.cli.lex;

import dev.prodigram.cli.export.StatePair;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Questions about what a regex matches, asked of its automata. */
final class Languages {
  private Languages() {}

  /** The one text that the regex matches, as it stands or in any case. */
  static Optional<Lexicon.Literal> literal(Regex regex) {
    if (regex.branches().size() > 1 || regex.branches().get(0).isGuarded()) {
      return Optional.empty();
    }
    List<Dfa.State> states = regex.branches().get(0).body().states();
    StringBuilder text = new StringBuilder();
    Set<Boolean> caseless = new HashSet<>();
    Dfa.State state = states.get(0);
    for (;
        !state.accepting() && state.edges().size() == 1;
        state = states.get(state.edges().get(0).target())) {
      CodePoints label = state.edges().get(0).label();
      int first = label.first();
      int lower = Character.toLowerCase(first);
      boolean isPair = lower != first && label.equals(CodePoints.of(first, lower));
      if (!isPair && !label.equals(CodePoints.of(first))) {
        return Optional.empty();
      }
      if (Character.isLetter(first)) {
        caseless.add(isPair);
      }
      text.appendCodePoint(isPair ? lower : first);
    }
    return state.edges().isEmpty() && caseless.size() < 2 && !text.isEmpty()
        ? Optional.of(new Lexicon.Literal(text.toString(), caseless.contains(true)))
        : Optional.empty();
  }

  /** Whether the regex takes any one character, or any but a line break, and nothing longer. */
  static boolean isCatchAll(Regex regex) {
    return Stream.of("a", "0", "+", "@").allMatch(text -> regex.matchLength(text + text, 0) == 1);
  }

  /** Whether some text matches both, look-around aside. */
  static boolean overlap(Regex one, Regex other) {
    return one.branches().stream()
        .anyMatch(
            mine ->
                other.branches().stream().anyMatch(theirs -> overlap(mine.body(), theirs.body())));
  }

  private static boolean overlap(Dfa one, Dfa other) {
    return StatePair.reachable(one, other).stream()
        .anyMatch(pair -> one.accepts(pair.one()) && other.accepts(pair.other()));
  }
}
