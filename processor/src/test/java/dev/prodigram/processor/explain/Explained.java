package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.LexerPlanner;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.TestGrammars;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A test grammar with spaces skipped between its tokens, and what is found out about it. */
record Explained(Automaton automaton, LexerPlan plan) {
  static Explained of(String text) {
    return of(TestGrammars.parse(text));
  }

  static Explained of(Grammar grammar) {
    Regex.Branch branch =
        new Regex.Branch(List.of(), Dfa.chain(List.of(CodePoints.of(' '))), List.of());
    Regex space = new Regex(" ", List.of(branch), false, Regex.Trim.NONE);
    Lexicon lexicon =
        new Lexicon(
            grammar.lexicon().tokens(),
            List.of(new Lexicon.Space("space", space, grammar.origin())));
    return new Explained(
        AutomatonBuilder.build(grammar),
        LexerPlanner.plan(lexicon, (one, other) -> true, new Problems()));
  }

  List<Finding> findings(Dialect dialect) {
    return Investigation.of(automaton, plan, dialect, Tolerance.NONE);
  }

  /** The messages as for a Yacc file. */
  List<String> messages(Predicate<Conflict> tolerated) {
    Problems problems = new Problems();
    ConflictExplainer.explain(
        automaton, plan, Optional.empty(), new Tolerance(tolerated, rule -> 0), problems);
    return problems.toList().stream().map(Problem::message).toList();
  }

  List<String> messages() {
    return messages(conflict -> false);
  }

  List<String> headlines() {
    return messages().stream().map(message -> message.lines().findFirst().orElseThrow()).toList();
  }
}
