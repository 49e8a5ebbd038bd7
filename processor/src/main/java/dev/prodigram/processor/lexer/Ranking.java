package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Orders the spelled tokens: literals, then regexes as {@code over} demands, else by index. */
final class Ranking {
  private Ranking() {}

  /** A topological sort (Kahn, "Topological Sorting of Large Networks", 1962). */
  static List<Terminal> of(Lexicon lexicon) {
    List<Terminal> ranking = new ArrayList<>();
    List<Terminal> regexes = new ArrayList<>();
    int[] beatenBy = new int[lexicon.tokens().size()];
    for (Lexicon.Token token : lexicon.tokens()) {
      if (token.spelling() instanceof Lexicon.Literal) {
        ranking.add(token.terminal());
      } else if (token.spelling() instanceof Lexicon.Pattern) {
        regexes.add(token.terminal());
        token.over().forEach(loser -> beatenBy[loser.index()]++);
      }
    }
    PriorityQueue<Terminal> ready = new PriorityQueue<>(Comparator.comparingInt(Terminal::index));
    regexes.stream().filter(regex -> beatenBy[regex.index()] == 0).forEach(ready::add);
    while (!ready.isEmpty()) {
      Terminal next = ready.remove();
      ranking.add(next);
      for (Terminal loser : lexicon.token(next).over()) {
        if (--beatenBy[loser.index()] == 0
            && lexicon.token(loser).spelling() instanceof Lexicon.Pattern) {
          ready.add(loser);
        }
      }
    }
    return List.copyOf(ranking);
  }
}
