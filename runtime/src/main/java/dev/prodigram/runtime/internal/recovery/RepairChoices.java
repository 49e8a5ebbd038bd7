package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.table.TokenNames;
import java.util.ArrayList;
import java.util.List;

/** Words the tokens that could stand in one place of a repair. */
final class RepairChoices {
  private static final int MAX_LISTED = 8;

  private final TokenEditor words;
  private final String[] literals;

  RepairChoices(TokenEditor words) {
    this.words = words;
    literals = words.tables.outline().literals;
  }

  /** The one token that looks most like the text, or else all of them. */
  List<Integer> likeliest(List<Integer> kinds, String typed) {
    List<Integer> alike = new ArrayList<>();
    int nearest = Similarity.FAR - 1;
    for (int kind : kinds) {
      int distance =
          Similarity.isQuoted(typed)
              ? (Similarity.opensQuotation(words.tables, kind) ? 0 : Similarity.FAR)
              : Similarity.slip(typed, literals[kind]);
      if (distance < nearest) {
        alike.clear();
        nearest = distance;
      }
      if (distance == nearest) {
        alike.add(kind);
      }
    }
    return alike.isEmpty() ? kinds : alike;
  }

  /** Leaves out the keywords where a name would do, since they may stand there only as names. */
  List<Integer> withoutKeywords(List<Integer> kinds) {
    return kinds.stream().anyMatch(kind -> literals[kind].isEmpty())
        ? kinds.stream().filter(kind -> !Similarity.isWord(literals[kind])).toList()
        : kinds;
  }

  /** As in {@code ')'} and {@code one of '+', '-'}. */
  String name(List<Integer> kinds) {
    List<String> names =
        kinds.stream().map(kind -> TokenNames.shown(words.tables.tokens, kind)).sorted().toList();
    if (names.size() > MAX_LISTED) {
      return "the token that was meant";
    }
    return (names.size() > 1 ? "one of " : "") + String.join(", ", names);
  }
}
