package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the fewest edits after which the parse goes on (Diekmann and Tratt, "Don't Panic!
 * Better, Fewer, Syntax Errors for LR Parsers"). An edit inserts, deletes or replaces one token. A
 * single edit is also tried some tokens before the error, as Burke and Fisher do, since a wrong
 * token often fits for a while.
 */
final class RepairSearch {
  private static final int MAX_EDITS = 4;

  /**
   * Edits further before the error than this many tokens are tried only if no nearer one will do.
   */
  private static final int NEAR = 4;

  private final TokenEditor words;
  private final RepairRanking ranking;
  private final long deadline;

  /**
   * @param error the offset at which no token fits
   * @param budget how many steps the search may take
   */
  RepairSearch(TokenEditor words, int error, long budget) {
    this.words = words;
    this.ranking = new RepairRanking(words, error);
    this.deadline = words.stacks.steps + budget;
  }

  /**
   * The best repair of a configuration that is stuck, which leaves alone all but that many of its
   * words.
   */
  @Nullable Configuration mend(Configuration failed, int editable) {
    edit(failed);
    if (ranking.run()) {
      return ranking.winner();
    }
    // If three tokens follow an edit here, what stops it is more likely to be another error.
    Configuration modest = ranking.winner();
    List<Configuration> stuck = ranking.stuck;
    ranking.stuck = new ArrayList<>();
    Configuration earlier = failed.before;
    for (int i = 0; i < editable && earlier != null && words.stacks.steps < deadline; i++) {
      edit(earlier);
      earlier = earlier.before;
      if (i == NEAR - 1 && ranking.run()) {
        return ranking.winner();
      }
    }
    if (!ranking.run() && modest != null) {
      return modest;
    }
    boolean isSettled = ranking.winner() != null;
    for (int edits = 2;
        edits <= MAX_EDITS && !isSettled && words.stacks.steps < deadline;
        edits++) {
      ranking.stuck = new ArrayList<>();
      // Those that got furthest are the most likely to be on the right way.
      stuck.sort(
          Comparator.comparingInt((Configuration it) -> -it.word.end())
              .thenComparing(it -> it.word.role() != Token.Role.READ));
      for (int i = 0; i < stuck.size() && !isSettled && words.stacks.steps < deadline; i++) {
        edit(stuck.get(i));
        isSettled = ranking.run();
      }
      isSettled |= ranking.winner() != null;
      stuck = ranking.stuck;
    }
    return ranking.winner();
  }

  /** Enters every single edit, first those that stay near the user's text and invent the least. */
  private void edit(Configuration config) {
    List<Token> deletions = words.deletions(config.word, config.readings);
    List<Configuration> closings =
        deletions.isEmpty() ? List.of() : UnclosedStrings.of(config, deletions.get(0), words);
    if (!closings.isEmpty()) {
      closings.forEach(ranking::enter);
      // The quote may be a stray one, but the text after it is not to be thrown away.
      deletions = deletions.subList(0, 1);
    }
    List<Configuration> inserted = new ArrayList<>();
    for (int token = 1; token < words.tables.states.terminals; token++) {
      Frontier after = config.readings.after(token, false);
      if (after != null) {
        inserted.add(new Configuration(config, words.madeUp(config.word, token), after));
      }
    }
    words.stacks.steps += words.tables.states.terminals / 16;
    String[] literals = words.tables.outline().literals;
    boolean takesAName = inserted.stream().anyMatch(it -> literals[it.word.kind()].isEmpty());
    ToIntFunction<Configuration> invention = it -> invention(it, takesAName);
    inserted.sort(Comparator.comparingInt(invention));
    for (Configuration insertion : inserted) {
      if (beatsDeletion(insertion, invention.applyAsInt(insertion))) {
        ranking.enter(insertion);
      }
    }
    for (Token deletion : deletions) {
      String text = Sources.text(words.source, deletion.start(), deletion.end());
      if (Similarity.isQuoted(text)) {
        requote(new Configuration(config, deletion, config.readings), inserted);
      } else {
        respell(new Configuration(config, deletion, config.readings), text, inserted);
      }
    }
    for (Token deletion : deletions) {
      ranking.enter(config.then(deletion));
    }
    for (Configuration insertion : inserted) {
      ranking.enter(insertion);
    }
    for (Token deletion : deletions) {
      Configuration deleted = new Configuration(config, deletion, config.readings);
      for (Configuration insertion : inserted) {
        ranking.enter(replacement(deleted, insertion));
      }
    }
  }

  private Configuration replacement(Configuration deleted, Configuration insertion) {
    return new Configuration(
        deleted, words.madeUp(deleted.word, insertion.word.kind()), insertion.readings);
  }

  /** Enters the replacements by literals that are spelled much like the text, nearest first. */
  private void respell(Configuration deleted, String text, List<Configuration> inserted) {
    String[] literals = words.tables.outline().literals;
    ToIntFunction<Configuration> distance =
        it -> Similarity.distance(text, literals[it.word.kind()]);
    List<Configuration> near = new ArrayList<>();
    for (Configuration insertion : inserted) {
      if (distance.applyAsInt(insertion) != Similarity.FAR) {
        near.add(insertion);
      }
    }
    near.sort(
        Comparator.comparingInt(
                (Configuration it) -> Similarity.slip(text, literals[it.word.kind()]))
            .thenComparingInt(distance));
    near.forEach(insertion -> ranking.enter(replacement(deleted, insertion)));
  }

  /** Enters the replacements of quoted text by a string, be that one token or three. */
  private void requote(Configuration deleted, List<Configuration> inserted) {
    for (Configuration insertion : inserted) {
      int quote = insertion.word.kind();
      if (words.isInside(quote) || !Similarity.opensQuotation(words.tables, quote)) {
        continue;
      }
      Configuration opened = replacement(deleted, insertion);
      if (words.tables.outline().literals[quote].isEmpty()) {
        ranking.enter(opened);
        continue;
      }
      for (int token = 1; token < words.tables.states.terminals; token++) {
        Configuration inside =
            words.isInside(token) ? opened.then(words.madeUp(opened.word, token)) : null;
        ranking.enter(inside == null ? null : inside.then(words.madeUp(inside.word, quote)));
      }
    }
  }

  /**
   * A stray closing token should go rather than get something to close. But one that closes what
   * the user has begun should stay, even if an operand must be made up, as in {@code x = ;}.
   */
  private boolean beatsDeletion(Configuration insertion, int invention) {
    Configuration next = insertion.then(words.read(insertion.word, insertion.readings));
    int begin = next == null || next.isAccepted() ? -1 : words.beginOfFinished(next.readings);
    int depth = insertion.readings.heads().get(0).depth;
    return (begin < 0 || begin > depth) ? invention == 0 : begin < depth;
  }

  /**
   * Punctuation invents the least. A literal that is a value, such as {@code true}, is worse than a
   * token with no text, which shows that it was made up. So is a keyword where a name can come,
   * since it may stand there as a name.
   */
  private int invention(Configuration insertion, boolean takesAName) {
    if (insertion.word.value() != null) {
      return 3;
    } else if (words.tables.outline().literals[insertion.word.kind()].isEmpty()) {
      return 1;
    } else if (takesAName
        && Similarity.isWord(words.tables.outline().literals[insertion.word.kind()])) {
      return 2;
    }
    return words.beginOfFinished(insertion.readings) == insertion.readings.heads().get(0).depth
        ? 2
        : 0;
  }
}
