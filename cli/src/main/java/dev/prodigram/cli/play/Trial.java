package dev.prodigram.cli.play;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.load.LoadedGrammar;
import dev.prodigram.cli.load.Remark;
import dev.prodigram.processor.Pipeline;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Figure;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A grammar that has been checked once, and can be tried on many inputs.
 *
 * @param verdict the answer, but for the input's part
 */
record Trial(Answer verdict, Optional<Parser<Value>> parser) {
  /** How many nodes, and how many tokens, the page is given. */
  static final int MAX_ROWS = 5_000;

  static Trial of(String source) {
    try {
      List<LoadedGrammar> grammars = LoadedGrammar.ofJava("the grammar", source);
      return grammars.isEmpty() ? failure(Messages.NO_GRAMMAR) : of(grammars, source);
    } catch (CommandException refusal) {
      return failure(String.valueOf(refusal.getMessage()));
    }
  }

  private static Trial failure(String message) {
    return new Trial(Answer.failure(message), Optional.empty());
  }

  private static Trial of(List<LoadedGrammar> grammars, String source) {
    LoadedGrammar loaded = grammars.get(0);
    Optional<Pipeline.Analysis> analysis = loaded.analyse();
    List<Answer.Fault> faults =
        loaded.remarks().stream()
            .map(it -> new Answer.Fault(it.line(), it.isError(), it.message(), figures(it, loaded)))
            .toList();
    List<String> notes = new ArrayList<>();
    if (grammars.size() > 1) {
      notes.add(Messages.firstGrammar(loaded.name()));
    }
    if (analysis.isEmpty() || faults.stream().anyMatch(Answer.Fault::isError)) {
      if (!source.contains("dev.prodigram")) {
        notes.add(source.contains("\n%%") ? Messages.NOT_JAVA : Messages.NO_IMPORT);
      }
      return new Trial(new Answer("", faults, notes, Answer.Parse.NONE), Optional.empty());
    }
    Grammar grammar = loaded.grammar().orElseThrow();
    Semantics semantics = loaded.semantics().orElseThrow();
    notes.addAll(caveats(grammar, semantics));
    String summary =
        Messages.summary(
            loaded.name(),
            grammar.terminals().size() - 1,
            analysis.get().automaton().states().size());
    return new Trial(
        new Answer(summary, faults, notes, Answer.Parse.NONE),
        Optional.of(TreeMachine.parser(analysis.get(), analysis.get().extend(semantics))));
  }

  private static List<Figure> figures(Remark remark, LoadedGrammar loaded) {
    return loaded.problems().stream()
        .filter(it -> it.message().equals(remark.message()))
        .findFirst()
        .map(Problem::figures)
        .orElse(List.of());
  }

  private static List<String> caveats(Grammar grammar, Semantics semantics) {
    int terminals = grammar.terminals().size();
    List<String> cursors =
        semantics.cursors().keySet().stream()
            .map(
                kind ->
                    kind < terminals
                        ? grammar.terminals().get(kind).name()
                        : grammar.lexicon().skips().get(kind - terminals).name())
            .toList();
    List<String> external = semantics.external().stream().map(Terminal::name).sorted().toList();
    List<String> caveats = new ArrayList<>();
    if (!cursors.isEmpty()) {
      caveats.add(Messages.cursors(cursors));
    }
    if (!external.isEmpty()) {
      caveats.add(Messages.external(external));
    }
    return caveats;
  }

  Answer answer(String input) {
    return parser
        .map(
            it ->
                new Answer(verdict.summary(), verdict.faults(), verdict.notes(), parse(it, input)))
        .orElse(verdict);
  }

  private static Answer.Parse parse(Parser<Value> parser, String input) {
    List<Lexeme> taken = new ArrayList<>();
    ParseListener listener =
        new ParseListener() {
          @Override
          public void token(Lexeme token) {
            taken.add(token);
          }
        };
    Recovery<Value> recovery = parser.withListener(listener).recover(input);
    // Only a sound text can be tokenized. Of any other, show the real tokens that recovery took.
    List<Lexeme> lexemes =
        recovery.errors().isEmpty()
            ? parser.tokenizeAll(input)
            : taken.stream().filter(it -> it.span().start() < it.span().end()).toList();
    List<Answer.Word> tokens =
        cut(lexemes).stream()
            .map(
                it ->
                    new Answer.Word(it.name(), it.span().start(), it.span().end(), it.isSkipped()))
            .toList();
    List<Answer.Row> tree = recovery.value().map(it -> it.rows(MAX_ROWS + 1)).orElse(List.of());
    return new Answer.Parse(
        recovery.errors().stream().map(Trial::rejection).toList(),
        cut(tree),
        tokens,
        Math.max(tree.size(), lexemes.size()) > MAX_ROWS);
  }

  private static Answer.Rejection rejection(ParseException error) {
    Span span = error.span();
    return new Answer.Rejection(
        span.start(), span.end(), span.line(), span.column(), error.reason());
  }

  private static <T> List<T> cut(List<T> rows) {
    return rows.subList(0, Math.min(rows.size(), MAX_ROWS));
  }
}
