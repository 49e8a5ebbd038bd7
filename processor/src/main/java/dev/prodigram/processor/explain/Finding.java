package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Text;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Capture;
import java.util.List;
import java.util.Optional;

/** One thing to tell the user. */
sealed interface Finding {
  /** The remedies that have been seen to work, the best first. */
  default List<Remedy> remedies() {
    return List.of();
  }

  /** A text with two readings. */
  record Ambiguity(Group group, Contrast contrast, Cause cause, @Override List<Remedy> remedies)
      implements Finding {}

  /** Two texts that begin alike, where the next token does not say which it is. */
  record Undecided(Contrast contrast, @Override List<Remedy> remedies) implements Finding {}

  /** A conflict for which no example was found. */
  record Unillustrated(
      Production ending, Production rival, Terminal token, @Override List<Remedy> remedies)
      implements Finding {}

  /** A token that precedence takes for an operator, and a text that is refused because of it. */
  record Captured(Capture capture, Optional<Text> text) implements Finding {}

  /** There are more groups of conflicts than anyone would read about. */
  record Overflow(int groups) implements Finding {}
}
