package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.print.PrintedToken.Place;
import dev.prodigram.runtime.internal.text.Display;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tries spellings of one value until the parser reads one rightly. The search for the fewest tokens
 * knows neither the lexer nor how a fork is decided, so it is told which words to do without, and
 * then finds parentheses or another form of the production.
 */
final class SpellingSearch {
  /** How many kinds of word are tried for a fork before the search turns to its last resort. */
  private static final int MAX_TRIALS = 24;

  /**
   * @param wrong the first word that is misread, or {@link GapCorrector#CORRECT}
   */
  private record Attempt(TokenWriter writer, int wrong, Misreading misreading) {
    boolean isBetterThan(Attempt other) {
      return wrong == GapCorrector.CORRECT
          || (misreading.productions() > 0
              && misreading.productions() < other.misreading.productions());
    }
  }

  private final TreePrinter printer;
  private final SessionFactory parser;
  private final PrintedValue root;
  private final @Nullable Object sought;

  /** The keys of the words that are avoided everywhere, as a name is that looks like a keyword. */
  private final Set<String> suspects = new HashSet<>();

  /** The words that are avoided in one value each, since a fork goes the wrong way there. */
  private Set<Place> places = Set.of();

  SpellingSearch(
      TreePrinter printer, SessionFactory parser, @Nullable Object value, @Nullable Object sought) {
    this.printer = printer;
    this.parser = parser;
    this.root = new PrintedValue(value);
    this.sought = sought;
  }

  TokenWriter find() {
    Attempt attempt = attempt(places);
    while (attempt.wrong() != GapCorrector.CORRECT) {
      Attempt better = steerForks(attempt);
      attempt = better == null ? suspectWord(attempt) : better;
    }
    return attempt.writer();
  }

  private Attempt attempt(Set<Place> avoided) {
    TokenWriter writer = new TokenWriter(printer.tables, printer.vocabulary);
    writer.add(new Unparser(printer, suspects, avoided).phrase(root), sought);
    GapCorrector corrector = new GapCorrector(parser, writer);
    int wrong = corrector.correct();
    return new Attempt(
        writer, wrong, wrong == GapCorrector.CORRECT ? Misreading.NONE : corrector.misreading());
  }

  /**
   * Avoids one kind of word at a time, in all productions that are misread, so that a long text
   * needs few passes. Only a change that helps is kept.
   */
  private @Nullable Attempt steerForks(Attempt attempt) {
    Map<List<Integer>, Set<Place>> byKind = new LinkedHashMap<>();
    for (PrintedToken word : attempt.misreading().words()) {
      if (!places.contains(word.place())) {
        byKind
            .computeIfAbsent(List.of(word.state, word.kind), key -> new HashSet<>())
            .add(word.place());
      }
    }
    for (Set<Place> avoided : byKind.values().stream().limit(MAX_TRIALS).toList()) {
      avoided.addAll(places);
      Attempt trial = attempt(avoided);
      if (trial.isBetterThan(attempt)) {
        places = avoided;
        return trial;
      }
    }
    return null;
  }

  /** Avoids the first word that is misread, or else one of its neighbours. */
  private Attempt suspectWord(Attempt attempt) {
    List<PrintedToken> words = attempt.writer().words;
    int wrong = attempt.wrong();
    PrintedToken word = words.get(wrong);
    if (suspects.add(word.key())
        || suspects.add(words.get(Math.min(wrong + 1, words.size() - 1)).key())
        || suspects.add(words.get(Math.max(wrong - 1, 0)).key())) {
      return attempt(places);
    }
    String before = attempt.writer().text.substring(Math.max(0, word.start - 30), word.start);
    throw new IllegalArgumentException(
        "cannot print "
            + Display.quoted(word.text)
            + " as "
            + printer.tables.tokens.names[word.kind]
            + (before.isEmpty() ? " at the start" : " after " + Display.quoted(before))
            + ": it would be read as something else");
  }
}
