package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.Opening;
import dev.prodigram.processor.lexer.Speller;
import dev.prodigram.processor.misread.Drafter.Example;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.regex.Regex;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a text in which a comment opens where a token was meant. A token that takes an opening only
 * among much else, as {@code \S+} does, is meant to yield, unless it is free text.
 */
final class SwallowedTokens {
  private static final String QUOTES = "\"'`";

  private final Trials trials;
  private final Opening opening;
  private final Lexicon.Token token;
  private final Regex regex;

  SwallowedTokens(Trials trials, Opening opening, Terminal token) {
    this.trials = trials;
    this.opening = opening;
    this.token = trials.plan().lexicon().token(token);
    this.regex = trials.spellingOf(token);
  }

  Optional<Problem> find() {
    if (!opening.canBegin(regex)
        || (trials.plan().claims().containsKey(token.terminal()) && !regex.matchesEmpty())) {
      return Optional.empty();
    }
    return Stream.of("a", "A", "")
        .flatMap(more -> Speller.completion(regex, opening.text() + more).stream())
        .findFirst()
        .flatMap(
            word ->
                trials
                    .drafter()
                    .search(token.terminal(), word, trials.without(opening.skip()), this::misread));
  }

  private Optional<Problem> misread(Example example) {
    boolean endsAtBreak = trials.skips(opening.skip(), opening.text() + " a");
    boolean isFreeText =
        example.index() > 0
            && (isQuoted(example) || (endsAtBreak && opening.canBeginTextWithASpace(regex)));
    if (!isFreeText && !opening.isSpelledBy(regex) && !opensWithAWord()) {
      return Optional.empty();
    }
    // An opening that is never closed yields to the token, so a whole comment must follow.
    Draft draft =
        endsAtBreak
            ? example.draft()
            : example.draft().withGap(example.draft().pieces().size() - 1, wholeComment());
    if (draft.firstMisread(trials.lexer()) != example.index()) {
      return Optional.empty();
    }
    Optional<Advice> advice =
        opensWithAWord()
            ? endingTheWord(draft)
            : trials.noSkip(draft, example.index()).or(() -> spaceAfterOpening(draft));
    return Optional.of(
        Messages.swallowedToken(token, opening, draft, example.piece(0).word(), advice));
  }

  private static boolean isQuoted(Example example) {
    String before = example.piece(-1).word();
    return !before.isEmpty()
        && QUOTES.contains(before.substring(before.length() - 1))
        && example.draft().pieces().stream()
            .skip(example.index() + 1L)
            .anyMatch(piece -> !piece.word().isEmpty() && before.endsWith(piece.word()));
  }

  /** A {@code @Comment} ends with its word by itself, but a regex does what it says. */
  private boolean opensWithAWord() {
    return opening.skip() instanceof Lexicon.Space && opening.isAWord();
  }

  private String wholeComment() {
    return opening.skip() instanceof Lexicon.Comment comment
        ? comment.open() + comment.close()
        : Speller.completion(((Lexicon.Space) opening.skip()).regex(), opening.text()).orElse("");
  }

  private Optional<Advice> endingTheWord(Draft draft) {
    Lexicon.Space space = (Lexicon.Space) opening.skip();
    String source = space.regex().source();
    int length = opening.text().length();
    for (int end = length; end <= source.length(); end++) {
      if (source.regionMatches(true, end - length, opening.text(), 0, length)) {
        return RegexEdit.of(space.regex(), end, end, "\\b")
            .flatMap(edit -> trials.rewritten(space, edit, draft));
      }
    }
    return Optional.empty();
  }

  private Optional<Advice> spaceAfterOpening(Draft draft) {
    if (!(opening.skip() instanceof Lexicon.Comment old)) {
      return Optional.empty();
    }
    var spaced =
        new Lexicon.Comment(
            old.open() + " ", old.close(), old.nested(), old.ignoreCase(), old.origin());
    return Optional.of(Advice.spaceAfter(old)).filter(it -> trials.mends(old, spaced, draft));
  }
}
