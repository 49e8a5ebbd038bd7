package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.Token.Role;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edits that would mend a text as well as the chosen repair does. Recovery must pick one
 * to go on, but to advise that one would guess at what the text means.
 */
final class RivalRepairs {
  /** A rival must take this many tokens of the text, or as many as the repair does. */
  private static final int HORIZON = 12;

  /** Past this much work, any token that fits in a place counts as a rival there. */
  private static final long MAX_STEPS = 20_000;

  private final TokenEditor words;
  private final Configuration from;
  private final List<Token> edits;
  private final long deadline;

  /** What the repair comes to, token by token. A rival that joins it goes on as it does. */
  private final Set<Long> path = new HashSet<>();

  private int reach = Integer.MAX_VALUE;

  /** For the run of edits after one configuration and up to a later one. */
  RivalRepairs(Configuration from, Configuration to, TokenEditor words) {
    this.words = words;
    this.from = from;
    edits = to.wordsAfter(from);
    deadline = words.stacks.steps + MAX_STEPS;
    Configuration at = to;
    for (int i = 0; at != null && !at.isAccepted() && i < HORIZON; i++) {
      path.add(at.key());
      reach = at.word.end();
      at = at.then(words.read(at.word, at.readings));
    }
    reach = at != null && at.isAccepted() ? Integer.MAX_VALUE : reach;
  }

  /** The kinds of token that would do in place of the made-up one at this index of the edits. */
  List<Integer> substitutes(int index) {
    Configuration before = replay(from, 0, index);
    return before == null ? List.of() : fitting(before, index + 1);
  }

  /** The kinds of token that would do in place of what the edits delete. */
  List<Integer> replacements() {
    Configuration after = replay(from, 0, edits.size());
    return after == null ? List.of() : fitting(after, edits.size());
  }

  /** The kinds of token that would do if inserted with none of the edits made. */
  List<Integer> insertions() {
    return fitting(from, edits.size());
  }

  /** Whether deleting the token before the edits would do instead. */
  boolean canDeleteEarlier() {
    Token word = from.word;
    Configuration before = from.before;
    if (before == null || word.role() != Role.READ || word.end() == word.start()) {
      return false;
    }
    return words.deletions(before.word, before.readings).stream()
        .anyMatch(deletion -> deletion.end() == word.end() && getsAsFar(before.then(deletion)));
  }

  /** Whether the edits delete what the token before them says already. */
  boolean deletesARepeat() {
    return edits.size() == 1 && text(from.word).equals(text(edits.get(0)));
  }

  String text(Token word) {
    return Sources.text(words.source, word.start(), word.end());
  }

  /** The tokens after which, with the edits from that index on, the parse gets as far. */
  private List<Integer> fitting(Configuration before, int rest) {
    List<Integer> kinds = new ArrayList<>();
    for (int kind = TokenTable.END + 1; kind < words.tables.states.terminals; kind++) {
      if (before.readings.after(kind, false) != null
          && (words.stacks.steps > deadline
              || getsAsFar(
                  replay(before.then(words.madeUp(before.word, kind)), rest, edits.size())))) {
        kinds.add(kind);
      }
    }
    return kinds;
  }

  private @Nullable Configuration replay(@Nullable Configuration start, int first, int end) {
    Configuration at = start;
    for (int i = first; i < end && at != null; i++) {
      Token word = edits.get(i);
      at = at.then(word.role() == Role.MADE_UP ? words.madeUp(at.word, word.kind()) : word);
    }
    return at;
  }

  private boolean getsAsFar(@Nullable Configuration rival) {
    Configuration at = rival;
    for (int i = 0; at != null && i <= 2 * HORIZON; i++) {
      if (at.isAccepted() || path.contains(at.key()) || (i > 0 && at.word.end() >= reach)) {
        return true;
      }
      Token next = words.read(at.word, at.readings);
      at = words.swallows(at, next) || next.isBroken() ? null : at.then(next);
    }
    return false;
  }
}
