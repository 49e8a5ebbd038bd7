package dev.prodigram.cli.yacc;

import dev.prodigram.processor.explain.ConflictExplainer;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.LexerPlanner;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.TooLargeException;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Source;
import java.util.Optional;

/** Finds and explains every conflict that Bison would count in a Yacc file. */
public final class YaccCheck {
  private YaccCheck() {}

  /**
   * Adds the file's problems, and returns its automaton if it got that far.
   *
   * @throws dev.prodigram.runtime.ParseException if the source is not a Yacc file
   */
  public static Optional<Automaton> run(Source source, Problems problems) {
    return YaccGrammar.read(source, problems).flatMap(read -> explain(read.grammar(), problems));
  }

  private static Optional<Automaton> explain(Grammar grammar, Problems problems) {
    try {
      Resolution resolution = Resolution.of(grammar, Optional.empty());
      Automaton automaton = resolution.automaton();
      if (!automaton.conflicts().isEmpty()) {
        // No two tokens share a text, so it does not matter which can meet.
        LexerPlan plan = LexerPlanner.plan(grammar.lexicon(), (a, b) -> true, problems);
        ConflictExplainer.explain(resolution, plan, Optional.empty(), problems);
      }
      return Optional.of(automaton);
    } catch (TooLargeException refusal) {
      problems.add(Messages.tooLarge(refusal, grammar.origin()));
      return Optional.empty();
    }
  }
}
