package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.problem.Problems;
import java.util.Optional;

/** Reports an automaton's conflicts, one error for each cause. */
public final class ConflictExplainer {
  private ConflictExplainer() {}

  /**
   * Adds at least one error if the automaton has a conflict.
   *
   * @param semantics empty for a Yacc grammar, whose trees and fixes are written in Yacc's terms
   */
  public static void explain(
      Automaton automaton, LexerPlan plan, Optional<Semantics> semantics, Problems problems) {
    explain(automaton, plan, semantics, Tolerance.NONE, problems);
  }

  /** The same, for a parser that can decide some conflicts as it runs. */
  public static void explain(
      Automaton automaton,
      LexerPlan plan,
      Optional<Semantics> semantics,
      Tolerance tolerance,
      Problems problems) {
    if (automaton.conflicts().isEmpty()) {
      return;
    }
    Dialect dialect = Dialect.of(automaton.grammar(), semantics.isPresent());
    Messages messages = new Messages(automaton.grammar(), semantics, dialect);
    for (Finding finding : Investigation.of(automaton, plan, dialect, tolerance)) {
      problems.add(messages.problem(finding).with(Figures.of(finding)));
    }
  }
}
