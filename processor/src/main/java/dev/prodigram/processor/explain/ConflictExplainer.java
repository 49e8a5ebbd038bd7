package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.LostTexts;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Capture;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayList;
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
      Resolution resolution, LexerPlan plan, Optional<Semantics> semantics, Problems problems) {
    Dialect dialect = Dialect.of(resolution.written(), semantics.isPresent());
    List<Finding> findings = new ArrayList<>();
    if (!resolution.undecided().conflicts().isEmpty()) {
      findings.addAll(Investigation.of(resolution, plan, dialect));
    }
    findings.addAll(captures(resolution, plan));
    if (!findings.isEmpty()) {
      Messages messages =
          new Messages(resolution, semantics.map(resolution.specialization()::extend), dialect);
      for (Finding finding : findings) {
        problems.add(messages.problem(finding).with(Figures.of(finding)));
      }
    }
  }

  /** One finding for each production that loses a token. */
  private static List<Finding> captures(Resolution resolution, LexerPlan plan) {
    Map<Production, Capture> byLoser = new LinkedHashMap<>();
    Set<Terminal> tokens = new HashSet<>();
    for (Capture capture : resolution.captures()) {
      if (byLoser.putIfAbsent(capture.loser().rule().production(), capture) == null) {
        tokens.add(capture.overruling().token());
      }
    }
    if (byLoser.isEmpty()) {
      return List.of();
    }
    LostTexts texts = new LostTexts(resolution.undecided(), tokens, plan);
    return byLoser.values().stream()
        .<Finding>map(capture -> new Finding.Captured(capture, texts.of(capture)))
        .toList();
  }
}
