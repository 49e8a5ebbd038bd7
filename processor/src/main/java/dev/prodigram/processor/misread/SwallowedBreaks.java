package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.Opening;
import dev.prodigram.processor.lexer.Speller;
import dev.prodigram.processor.misread.Drafter.Example;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Regex;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds a text in which two lines become one, because the break between them is skipped. */
final class SwallowedBreaks {
  /** The ways to write a line break at the end of a comment's regex. */
  private static final Pattern BREAK =
      Pattern.compile(
          "(?x) (\\\\r\\??|\\r\\??)? (\\\\[nRs] | \\n | \\[(\\\\[rn]|\\s)+] | \\((\\?:)?(\\\\[rnRzZ]|[\\r\\n$|?])+\\)) [?*+]?");

  private final Trials trials;

  SwallowedBreaks(Trials trials) {
    this.trials = trials;
  }

  /** A line comment that takes its line break, where the grammar wants that as a token. */
  Optional<Problem> byComment(Opening opening) {
    if (!trials.skips(opening.skip(), opening.text() + " a\n")) {
      return Optional.empty();
    }
    return trials.plan().ranking().stream()
        .filter(this::isBreak)
        .flatMap(
            token ->
                byComment(opening, token, true).or(() -> byComment(opening, token, false)).stream())
        .findFirst();
  }

  private Optional<Problem> byComment(Opening opening, Terminal token, boolean withNextLine) {
    return trials
        .drafter()
        .search(
            token,
            "\n",
            trials.lexer(),
            it -> withNextLine && it.isLast() ? Optional.empty() : byComment(opening, it));
  }

  private Optional<Problem> byComment(Opening opening, Example example) {
    Draft draft = example.draft().withGap(example.index(), opening.text() + " a");
    if (example.index() == 0
        || draft.firstMisread(trials.lexer()) != example.index()
        || example.piece(0).slot().isGlued(example.piece(0).slot().token(), Set.of())) {
      return Optional.empty();
    }
    Optional<Advice> advice =
        opening.skip() instanceof Lexicon.Space space
            ? withoutBreak(space, draft)
            : withoutClose((Lexicon.Comment) opening.skip(), draft);
    return Optional.of(Messages.swallowedBreak(opening, draft, advice));
  }

  private Optional<Advice> withoutBreak(Lexicon.Space space, Draft draft) {
    return BREAK
        .matcher(space.regex().source())
        .results()
        .flatMap(part -> RegexEdit.of(space.regex(), part.start(), part.end(), "").stream())
        .flatMap(edit -> trials.rewritten(space, edit, draft).stream())
        .reduce((earlier, later) -> later);
  }

  private Optional<Advice> withoutClose(Lexicon.Comment old, Draft draft) {
    var open = new Lexicon.Comment(old.open(), "", false, old.ignoreCase(), old.origin());
    return Optional.of(Advice.noClose(old)).filter(it -> trials.mends(old, open, draft));
  }

  private boolean isBreak(Terminal token) {
    Regex regex = trials.spellingOf(token);
    return regex.firsts().contains('\n')
        && regex.matchLength("\n", 0) == 1
        && !regex.alphabet().meets(CodePoints.ASCII_LETTERS);
  }

  /** A token that is empty at the end of its line, and so is read from the next line. */
  Optional<Problem> byEmptyToken(Terminal token) {
    Regex regex = trials.spellingOf(token);
    if (!regex.matchesEmpty() || regex.alphabet().contains('\n')) {
      return Optional.empty();
    }
    return Speller.texts(regex, 1, text -> !text.isEmpty()).stream()
        .findFirst()
        .flatMap(word -> trials.drafter().search(token, word, trials.lexer(), this::byEmptyToken));
  }

  private Optional<Problem> byEmptyToken(Example example) {
    int index = example.index();
    if (index == 0 || example.isLast() || example.piece(1).word().isBlank()) {
      return Optional.empty();
    }
    Draft whole = example.draft().withGap(index + 1, "\n");
    Draft draft = whole.with(index, "", "");
    if (whole.firstMisread(trials.lexer()) >= 0 || draft.firstMisread(trials.lexer()) != index) {
      return Optional.empty();
    }
    Terminal token = example.piece(0).slot().token();
    // If the token takes nothing of the next line either, the two texts mean the same.
    return trials.spellingOf(token).matchLength(example.piece(1).word(), 0) <= 0
        ? Optional.empty()
        : Optional.of(
            Messages.emptyToken(
                trials.plan().lexicon().token(token), draft, trials.noSkip(draft, index)));
  }
}
