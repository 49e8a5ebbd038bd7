package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.lexer.Speller;
import dev.prodigram.processor.lexer.Wording;
import dev.prodigram.processor.problem.Edit;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.Regex;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Warns of a lazy repeat that never takes more than its minimum, as in {@code .+?}. Its author
 * expects it to run up to the next token, which a regex cannot see.
 */
final class IdleRepeats {
  /** It may also find what is no repeat, and then the edits change what the regex matches. */
  private static final Pattern LAZY = Pattern.compile("(?:[*+?]|\\{(\\d+),\\d*})\\?");

  private static final int MAX_TRIED = 20;

  /** The edit that makes a repeat greedy, and a text that it takes only then. */
  record Finding(Regex regex, String repeat, RegexEdit greedy, String text) {}

  private IdleRepeats() {}

  static void report(Grammar grammar, Problems problems) {
    for (Lexicon.Token token : grammar.lexicon().tokens()) {
      if (token.spelling() instanceof Lexicon.Pattern pattern && !token.hasCursor()) {
        Function<Finding, Problem> warning =
            it ->
                Messages.idleRepeat(
                    Wording.name(token), token.origin(), it, edit(grammar, token, it.greedy()));
        find(pattern.regex()).map(warning).ifPresent(problems::add);
      }
    }
    for (Lexicon.Skip skip : grammar.lexicon().skips()) {
      if (skip instanceof Lexicon.Space space) {
        Function<Finding, Problem> warning =
            it ->
                Messages.idleRepeat(
                    Messages.name(space),
                    space.origin(),
                    it,
                    Optional.of(it.greedy().in(space.origin())));
        find(space.regex()).map(warning).ifPresent(problems::add);
      }
    }
  }

  private static Optional<Edit> edit(Grammar grammar, Lexicon.Token token, RegexEdit change) {
    if (token.declared()) {
      return Optional.of(change.in(token.origin()));
    }
    return grammar.rules().stream()
        .flatMap(rule -> rule.owners().stream())
        .filter(production -> production.origin().equals(token.origin()))
        .findFirst()
        .flatMap(production -> change.in(token.origin(), production.notation()));
  }

  private static Optional<Finding> find(Regex regex) {
    return LAZY.matcher(regex.source())
        .results()
        .limit(MAX_TRIED)
        .flatMap(repeat -> find(regex, repeat).stream())
        .findFirst();
  }

  private static Optional<Finding> find(Regex regex, MatchResult repeat) {
    String least =
        Objects.requireNonNullElse(repeat.group(1), repeat.group().startsWith("+") ? "1" : "0");
    return RegexEdit.of(regex, repeat.start(), repeat.end(), "{" + least + "}")
        .filter(fixed -> fixed.result().sameLanguage(regex))
        .flatMap(fixed -> RegexEdit.of(regex, repeat.end() - 1, repeat.end(), ""))
        .flatMap(
            greedy ->
                cutShort(regex, greedy.result()).stream()
                    .findFirst()
                    .map(text -> new Finding(regex, repeat.group(), greedy, text)));
  }

  private static List<String> cutShort(Regex lazy, Regex greedy) {
    return Speller.texts(
        greedy,
        1,
        text ->
            greedy.matchLength(text, 0) == text.length()
                && lazy.matchLength(text, 0) >= 0
                && lazy.matchLength(text, 0) < text.length());
  }
}
