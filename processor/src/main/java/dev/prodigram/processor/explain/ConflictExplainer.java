package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.LostTexts;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Capture;
import dev.prodigram.processor.lr.Captures;
import dev.prodigram.processor.problem.Problems;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reports an automaton's conflicts, one error for each cause. */
public final class ConflictExplainer {
  private ConflictExplainer() {}

  /**
   * Adds at least one error if the automaton has a conflict, or refuses valid text.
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

    Dialect dialect = Dialect.of(automaton.grammar(), semantics.isPresent());
    List<Finding> findings =
        automaton.conflicts().isEmpty()
            ? List.of()
            : Investigation.of(automaton, plan, dialect, tolerance);
    if (findings.isEmpty()) {
      findings = captures(automaton, plan);
    }
    if (!findings.isEmpty()) {
      Messages messages = new Messages(automaton.grammar(), semantics, dialect);
      for (Finding finding : findings) {
        problems.add(messages.problem(finding).with(Figures.of(finding)));
      }
    }
  }

  /** One finding for each production that loses a token. */
  private static List<Finding> captures(Automaton automaton, LexerPlan plan) {
    Map<Production, Capture> byLoser = new LinkedHashMap<>();
    Set<Terminal> tokens = new HashSet<>();
    for (Capture capture : Captures.of(automaton)) {
      if (byLoser.putIfAbsent(capture.loser().production(), capture) == null) {
        tokens.add(capture.overruling().token());
      }
    }
    if (byLoser.isEmpty()) {
      return List.of();
    }
    LostTexts texts = new LostTexts(automaton, tokens, plan);
    return byLoser.values().stream()
        .<Finding>map(capture -> new Finding.Captured(capture, texts.of(capture)))
        .toList();
  }
}
