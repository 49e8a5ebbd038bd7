package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Layout;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.Neighbours;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.SkipAutomaton;
import dev.prodigram.processor.lr.State;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads from the automaton which tokens stand side by side. Merged states can only add some. */
public final class Neighbourhood {
  private Neighbourhood() {}

  public static Neighbours of(Automaton automaton, Optional<Layout> layout) {
    Map<Terminal, Set<Terminal>> followers = new HashMap<>();
    Set<Terminal> unskipped =
        new LinkedHashSet<>(
            SkipAutomaton.tokensAfter(
                automaton, skips -> skips.stream().noneMatch(Lexicon.Space.class::isInstance)));
    BitSet entered = new BitSet();
    for (State state : automaton.states()) {
      unskipped.addAll(state.glued());
      for (Map.Entry<Terminal, List<Move>> entry : state.moves().entrySet()) {
        if (entry.getValue().get(0) instanceof Move.Shift shift && !entered.get(shift.target())) {
          entered.set(shift.target());
          followers
              .computeIfAbsent(entry.getKey(), key -> new LinkedHashSet<>())
              .addAll(automaton.states().get(shift.target()).moves().keySet());
        }
      }
    }
    Set<Terminal> lineStarters = new LinkedHashSet<>();
    if (layout.isPresent()) {
      lineStarters.addAll(automaton.states().get(0).moves().keySet());
      Stream.of(layout.get().newline(), layout.get().indent(), layout.get().dedent())
          .forEach(token -> lineStarters.addAll(followers.getOrDefault(token, Set.of())));
    }
    return new Neighbours(followers, unskipped, lineStarters);
  }
}
