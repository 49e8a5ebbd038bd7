package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Warns where a cursor can read on to just the end of another regex token's match, and no {@code
 * over} says which of the two then wins.
 */
final class CursorTies {
  private CursorTies() {}

  static void report(
      Spellings spellings, BiPredicate<Terminal, Terminal> canMeet, Problems problems) {
    List<Lexicon.Token> tokens =
        spellings.regexTokens().stream().map(spellings.lexicon()::token).toList();
    for (Lexicon.Token cursor : tokens.stream().filter(Lexicon.Token::hasCursor).toList()) {
      for (Lexicon.Token other : tokens) {
        Terminal own = cursor.terminal();
        Terminal rival = other.terminal();
        if (own.equals(rival) || cursor.over().contains(rival) || other.over().contains(own)) {
          continue;
        }
        longerText(spellings.regex(own), spellings.regex(rival))
            .filter(text -> canMeet.test(own, rival))
            .map(text -> Messages.cursorTie(cursor, other, text, spellings.outranks(own, rival)))
            .ifPresent(problems::add);
      }
    }
  }

  /** A text of the second regex, of which the first matches a beginning. */
  private static Optional<String> longerText(Regex opening, Regex whole) {
    for (Regex.Branch first : opening.branches()) {
      Dfa opened = Surroundings.startingWith(first.body());
      for (Regex.Branch second : whole.branches()) {
        Optional<String> text =
            new Product(List.of(opened, second.body()), List.of())
                .find(at -> opened.accepts(at.get(0)) && second.body().accepts(at.get(1)))
                .text()
                .filter(it -> whole.matchLength(it, 0) == it.length())
                .filter(it -> opening.matchLength(it, 0) >= 0);
        if (text.isPresent()) {
          return text;
        }
      }
    }
    return Optional.empty();
  }
}
