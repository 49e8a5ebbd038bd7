package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.LexerPlanner;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.TestGrammars;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A test grammar with spaces skipped between its tokens, and what is found out about it. */
record Explained(Resolution resolution, LexerPlan plan) {
  static Explained of(String text) {
    return of(TestGrammars.parse(text));
  }

  /** For a parser that may look further ahead and fork, as a generated one does. */
  static Explained inJava(String text) {
    return of(Resolution.of(TestGrammars.parse(text), Optional.of(Map.of())));
  }

  static Explained of(Grammar grammar) {
    return of(Resolution.of(grammar, Optional.empty()));
  }

  static Explained of(Resolution resolution) {
    Grammar grammar = resolution.written();
    Regex.Branch branch =
        new Regex.Branch(List.of(), Dfa.chain(List.of(CodePoints.of(' '))), List.of());
    Regex space = new Regex(" ", List.of(branch), false, Regex.Trim.NONE);
    Lexicon lexicon =
        new Lexicon(
            grammar.lexicon().tokens(),
            List.of(new Lexicon.Space("space", space, grammar.origin())));
    return new Explained(
        resolution, LexerPlanner.plan(lexicon, (one, other) -> true, new Problems()));
  }

  Automaton automaton() {
    return resolution.undecided();
  }

  List<Finding> findings(Dialect dialect) {
    return Investigation.of(resolution, plan, dialect);
  }

  /** The messages as for a Yacc file. */
  List<String> messages() {
    Problems problems = new Problems();
    ConflictExplainer.explain(resolution, plan, Optional.empty(), problems);
    return problems.toList().stream().map(Problem::message).toList();
  }

  List<String> headlines() {
    return messages().stream().map(message -> message.lines().findFirst().orElseThrow()).toList();
  }
}
