package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Regex;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the code points at which a token that matches is taken, though skipped text would be
 * longer. A token claims a comment's opening that it spells out and goes on from, as {@code
 * '#include'} does. One that can be empty claims the white space that can be the token after it.
 */
final class Claims {
  private static final List<String> SEPARATORS = List.of("\n", "\r\n", "\r", "\t", " ", "\f");

  private final Spellings spellings;
  private final Neighbours neighbours;
  private final List<Opening> openings;

  private Claims(Spellings spellings, Neighbours neighbours) {
    this.spellings = spellings;
    this.neighbours = neighbours;
    this.openings = Opening.of(spellings.lexicon());
  }

  /** The tokens that claim anything, in ranking order. */
  static Map<Terminal, CodePoints> of(Spellings spellings, Neighbours neighbours) {
    Claims finder = new Claims(spellings, neighbours);
    Map<Terminal, CodePoints> claims = new LinkedHashMap<>();
    for (Terminal token : spellings.all()) {
      CodePoints claimed = finder.openings(token).union(finder.separators(token));
      if (!claimed.isEmpty()) {
        claims.put(token, claimed);
      }
    }
    return Collections.unmodifiableMap(claims);
  }

  /** Like a keyword, a word that opens a comment is no name, even with nothing after it. */
  static Map<Terminal, Set<Lexicon.Skip>> yields(Spellings spellings) {
    Map<Terminal, Set<Lexicon.Skip>> yields = new LinkedHashMap<>();
    for (Opening opening : Opening.of(spellings.lexicon())) {
      String word = opening.text();
      for (Terminal token : spellings.regexTokens()) {
        Regex regex = spellings.regex(token);
        if (opening.isAWord()
            && regex.matchLength(word, 0) == word.length()
            && !opening.isSpelledBy(regex)
            && !opening.canBeginTextWithASpace(regex)) {
          yields.computeIfAbsent(token, key -> new LinkedHashSet<>()).add(opening.skip());
        }
      }
    }
    return yields;
  }

  /** A claim is on a first code point, so it must be good against each opening that has that. */
  private CodePoints openings(Terminal token) {
    Regex regex = spellings.regex(token);
    CodePoints claimed = CodePoints.NONE;
    CodePoints left = CodePoints.NONE;
    for (Opening opening : regex.matchesEmpty() ? List.<Opening>of() : openings) {
      CodePoints cases = CodePoints.of(opening.text().codePointAt(0));
      CodePoints first =
          Character.isLetter(cases.first())
              ? cases.ignoringCase().intersect(opening.skip().firsts())
              : cases;
      if (opening.isSpelledBy(regex) && !opening.holdsTextOf(regex)) {
        claimed = claimed.union(first);
      } else if (opening.canBegin(regex) || opening.holdsTextOf(regex)) {
        left = left.union(first);
      }
    }
    return claimed.minus(left);
  }

  private CodePoints separators(Terminal token) {
    CodePoints claimed = CodePoints.NONE;
    if (spellings.regex(token).matchesEmpty()) {
      for (Terminal follower : neighbours.after(token)) {
        CodePoints firsts = spellings.firsts(follower);
        for (String space : firsts.isEmpty() ? List.<String>of() : SEPARATORS) {
          Regex regex = spellings.regex(follower);
          if (regex.matchLength(space, 0) == space.length()
              && !regex.alphabet().meets(CodePoints.ASCII_LETTERS)) {
            claimed = claimed.union(CodePoints.of(space.charAt(0)));
          }
        }
      }
    }
    return claimed;
  }
}
