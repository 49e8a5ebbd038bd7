package dev.prodigram.processor.lexer;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.regex.RandomRegex;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds what the plan claims against what lexing random texts shows. */
class RandomLexiconTest {
  private static final int LEXICONS = Integer.getInteger("lexicons", 150);

  private final Random random = new Random(1);
  private final RandomRegex regexes = new RandomRegex(random);

  @Test
  void tokenThatDoesNotShadowNeverDisplacesAnother() {
    int checked = 0;
    for (int i = 0; i < LEXICONS; i++) {
      Tokens tokens = randomTokens(false);
      LexerPlan plan = tokens.plan();
      TextLexer lexer = new TextLexer(plan);
      for (int j = 0; j < 60; j++) {
        String text = regexes.text(5);
        Optional<TextLexer.Match> match = lexer.next(text, 0, tokens.all(), true);
        if (match.isPresent()
            && match.get().end() > match.get().start()
            && !plan.shadowing().contains(match.get().token())) {
          Set<Terminal> others = tokens.all();
          others.remove(match.get().token());
          assertWithMessage("%s on %s", plan.lexicon(), text)
              .that(lexer.next(text, 0, others, true))
              .isEmpty();
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(LEXICONS);
  }

  @Test
  void tiesAreReportedAndReportedTextsAreShared() {
    int ties = 0;
    for (int i = 0; i < 2 * LEXICONS; i++) {
      Tokens tokens = new Tokens().regex("A", source()).regex("B", source());
      Spellings spellings = new Spellings(tokens.plan());
      Regex first = spellings.regex(tokens.get("A"));
      Regex second = spellings.regex(tokens.get("B"));
      for (int j = 0; j < 60; j++) {
        String text = regexes.text(1) + regexes.text(4);
        int at = text.isEmpty() ? 0 : text.offsetByCodePoints(0, j % 2);
        int length = first.matchLength(text, at);
        if (length >= 0 && length == second.matchLength(text, at)) {
          assertWithMessage("%s and %s", first.source(), second.source())
              .that(tokens.messages())
              .hasSize(1);
          ties++;
        }
      }
      for (String message : tokens.messages()) {
        String shown = message.replaceFirst("(?s).*both match `([ -\\[a-~]+)`, and either.*", "$1");
        for (Regex regex : shown.equals(message) ? List.<Regex>of() : List.of(first, second)) {
          assertWithMessage(message).that(holds(regex, shown)).isTrue();
        }
      }
    }
    assertThat(ties).isGreaterThan(LEXICONS / 4);
  }

  @Test
  void losersNeverWin() {
    int losers = 0;
    for (int i = 0; i < LEXICONS; i++) {
      Tokens tokens = randomTokens(true);
      LexerPlan plan = tokens.plan();
      LexerPlanner.findLosers(plan, List.of(tokens.all()), Set.of(), tokens.problems);
      TextLexer lexer = new TextLexer(plan);
      for (Problem problem : tokens.problems.toList()) {
        Terminal loser = tokens.get(problem.origin().declaration());
        for (String spelling : new Speller(plan).spellings(loser, 20)) {
          String closers = problem.text().contains("comment") ? "b".repeat(9) : "";
          String text = spelling + regexes.text(2) + closers;
          assertWithMessage("%s on %s", problem, text)
              .that(lexer.next(text, 0, tokens.all(), true).map(TextLexer.Match::token))
              .isNotEqualTo(Optional.of(loser));
        }
        losers++;
      }
    }
    assertThat(losers).isGreaterThan(LEXICONS / 50);
  }

  private static boolean holds(Regex regex, String text) {
    return regex.branches().stream()
        .map(Regex.Branch::body)
        .anyMatch(body -> body.accepts(text.codePoints().reduce(0, body::step)));
  }

  private Tokens randomTokens(boolean withOver) {
    Tokens tokens = new Tokens().regex("A", source()).regex("B", source()).regex("C", source());
    String literal = "a" + regexes.text(2);
    tokens
        .literals(literal, "-")
        .anyCase("b" + regexes.text(1))
        .skip(" +")
        .comment("-a", "b", true);
    if (random.nextBoolean()) {
      tokens.reserving("B", "'" + literal + "'");
    }
    return withOver ? tokens.over("C", "A", "B").over("B", "A") : tokens;
  }

  private String source() {
    while (true) {
      String source = random.nextInt(8) == 0 ? regexes.lazy() : regexes.guarded();
      try {
        if (!RegexCompiler.compile(source, false).matchesEmpty()) {
          return source;
        }
      } catch (RegexException matchesNothing) {
        assertThat(matchesNothing).hasMessageThat().contains("never match");
      }
    }
  }
}
