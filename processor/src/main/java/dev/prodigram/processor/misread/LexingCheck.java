package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.LexerPlanner;
import dev.prodigram.processor.lexer.Opening;
import dev.prodigram.processor.lexer.TextLexer;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problems;
import java.util.List;
import java.util.Set;

/** Looks for texts that the lexer misreads. */
public final class LexingCheck {
  private LexingCheck() {}

  public static void run(Automaton automaton, LexerPlan plan, Problems problems) {
    if (problems.hasErrors()) {
      return;
    }
    IdleRepeats.report(automaton.grammar(), problems);
    if (!plan.lexicon().skipSets().isEmpty()) {
      // The texts that are tried have the grammar's own skipped text in every gap.
      return;
    }
    List<Opening> openings = Opening.of(plan.lexicon());
    boolean hasLayout = plan.lexicon().tokens().stream().anyMatch(LexingCheck::isNewline);
    LexerPlan spelled = hasLayout && !openings.isEmpty() ? withNewlineSpelled(plan) : plan;
    Trials trials = new Trials(spelled, new TextLexer(spelled), new Drafter(automaton, spelled));
    SwallowedBreaks breaks = new SwallowedBreaks(trials);
    openings.stream()
        .flatMap(opening -> breaks.byComment(opening).stream())
        .findFirst()
        .ifPresent(problems::add);
    for (Terminal token : plan.ranking()) {
      Lexicon.Token definition = plan.lexicon().token(token);
      if (definition.hasCursor() || neverWins(definition, problems)) {
        continue;
      }
      openings.stream()
          .flatMap(opening -> new SwallowedTokens(trials, opening, token).find().stream())
          .findFirst()
          .ifPresent(problems::add);
      if (!hasLayout) {
        breaks.byEmptyToken(token).ifPresent(problems::add);
      }
    }
  }

  /** Whether a warning about the token already says that it is never read. */
  private static boolean neverWins(Lexicon.Token token, Problems problems) {
    return problems.toList().stream()
        .anyMatch(it -> it.code() == Code.UNUSED && it.origin().equals(token.origin()));
  }

  private static boolean isNewline(Lexicon.Token token) {
    return token.spelling() instanceof Lexicon.Unspelled
        && !token.declared()
        && token.terminal().name().equals("NEWLINE");
  }

  /** In the short texts that are tried, the layout's token is no different from a literal. */
  private static LexerPlan withNewlineSpelled(LexerPlan plan) {
    List<Lexicon.Token> tokens =
        plan.lexicon().tokens().stream()
            .map(
                it ->
                    isNewline(it)
                        ? new Lexicon.Token(
                            it.terminal(),
                            new Lexicon.Literal("\n", false),
                            false,
                            Set.of(),
                            Set.of(),
                            false,
                            it.origin())
                        : it)
            .toList();
    return LexerPlanner.plan(
        new Lexicon(tokens, plan.lexicon().skips()), (a, b) -> false, new Problems());
  }
}
