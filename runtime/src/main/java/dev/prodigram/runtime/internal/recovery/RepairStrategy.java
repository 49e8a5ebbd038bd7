package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.glr.Expectations;
import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.Token.Role;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the repair at each error that a {@link RecoveringParser} meets, and reports the error
 * with it.
 */
final class RepairStrategy {
  // The search at one error has its own budget. All searches share another, and all skipping a
  // larger one, which keeps time linear.
  private static final long STEPS_PER_ERROR = 100_000;
  private static final long STEPS_PER_TEXT = 2_000_000;
  private static final long STEPS_PER_CHARACTER = 40;

  private final RecoveringParser recovering;
  private final TokenEditor words;
  private final ErrorList errors;
  private final int length;
  private int repairs;
  private boolean isGivenUp;

  /** Where the last error's span begins, or -1. */
  int stuckAt = -1;

  RepairStrategy(RecoveringParser recovering, TokenEditor words, ErrorList errors) {
    this.recovering = recovering;
    this.words = words;
    this.errors = errors;
    this.length = words.source.text().length();
  }

  /**
   * The repair of a configuration that is stuck, which may change that many of its words; or null.
   *
   * @param others more readings that are stuck there, which may have come by other tokens
   */
  @Nullable Configuration repair(Configuration failed, @Nullable Frontier others, int editable) {
    Token found = words.read(failed.word, failed.readings);
    if (isGivenUp || words.isAtCaret(found) || words.isForbiddenGapAtCaret(found)) {
      return null;
    }
    stuckAt = words.source.span(found.start(), found.start()).start();
    boolean goesOn = !errors.isFull(repairs++);
    long budget = Math.min(STEPS_PER_ERROR, STEPS_PER_TEXT + length - words.stacks.steps);
    // A text that ends too soon is far more often unfinished than wrong.
    Configuration repair =
        goesOn
            ? new RepairSearch(words, found.start(), budget)
                .mend(failed, found.start() == length ? 0 : editable)
            : null;
    repair = repair == null ? escape(failed, goesOn) : repair;
    if (!words.isUnfinished) {
      report(failed, others, repair);
    }
    return repair;
  }

  private @Nullable Configuration escape(Configuration failed, boolean goesOn) {
    Configuration from = failed;
    EscapeRoute escape = new EscapeRoute(words, from.readings);
    for (int slots = 1; !escape.hasEnd() && recovering.canRetreat(); slots *= 2) {
      from = recovering.retreat(failed.word, slots);
      escape = new EscapeRoute(words, from.readings);
    }
    long deadline = 2 * STEPS_PER_TEXT + STEPS_PER_CHARACTER * length;
    Configuration repair = goesOn ? escape.resume(from, deadline) : null;
    isGivenUp = repair == null;
    return isGivenUp && !words.isUnfinished ? escape.finish(from) : repair;
  }

  /** Each run of edits is an error of its own, since the parse was stuck before each. */
  private void report(
      Configuration failed, @Nullable Frontier others, @Nullable Configuration repair) {
    if (failed.word.end() == length && failed.word.isBroken()) {
      return;
    } else if (repair == null) {
      errors.add(error(failed, others));
      return;
    }
    // The words that the two share may hold the edits of an earlier repair.
    Set<Configuration> shared = new HashSet<>();
    for (Configuration config = failed; config != null; config = config.before) {
      shared.add(config);
    }
    for (Configuration to = repair; ; ) {
      Configuration from = to;
      while (!shared.contains(from) && from.before != null && !isText(from.word)) {
        from = from.before;
      }
      boolean isEarlier = from != failed && shared.contains(from);
      String advice = RepairMessage.of(from, to, isEarlier, words);
      if (shared.contains(from) || from.before == null) {
        errors.add(Failures.repaired(error(failed, others), advice));
        return;
      }
      SyntaxException later = error(from, null);
      // A later run of edits at the place of the error itself must not take that error's place.
      if (later.span().start() > error(failed, null).span().start()) {
        errors.add(Failures.repaired(later, advice));
      }
      for (to = from; !shared.contains(to) && to.before != null && to.word.role() == Role.READ; ) {
        to = to.before;
      }
    }
  }

  /** A token with no text, such as the end of the last line, does not part two runs of edits. */
  private static boolean isText(Token word) {
    return word.role() == Role.READ && word.end() > word.start();
  }

  private SyntaxException error(Configuration stuck, @Nullable Frontier others) {
    Token found = words.read(stuck.word, stuck.readings);
    List<Frontier> all = others == null ? List.of(stuck.readings) : List.of(others, stuck.readings);
    return words.tokens.unexpected(
        Expectations.of(
            all,
            found.afterGap(),
            found.skipSets(),
            (depth, start, end) -> words.source.span(start, end)));
  }
}
