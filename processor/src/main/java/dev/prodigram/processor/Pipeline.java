package dev.prodigram.processor;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.TreeDeclarations;
import dev.prodigram.processor.emit.Blueprint;
import dev.prodigram.processor.emit.GeneratedSource;
import dev.prodigram.processor.emit.ParserEmitter;
import dev.prodigram.processor.emit.TreeEmitter;
import dev.prodigram.processor.explain.ConflictExplainer;
import dev.prodigram.processor.explain.LossExplainer;
import dev.prodigram.processor.explain.SkipCheck;
import dev.prodigram.processor.grammar.Derivations;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.GrammarBuilder;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.LexerPlanner;
import dev.prodigram.processor.lexer.Meeting;
import dev.prodigram.processor.lexer.Neighbours;
import dev.prodigram.processor.lookahead.Deferrals;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Meetings;
import dev.prodigram.processor.lr.SkipAutomaton;
import dev.prodigram.processor.lr.State;
import dev.prodigram.processor.lr.TooLargeException;
import dev.prodigram.processor.misread.LexingCheck;
import dev.prodigram.processor.misread.Neighbourhood;
import dev.prodigram.processor.printing.PrintPlan;
import dev.prodigram.processor.printing.PrintPlanner;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The stages after the reader, which need no compiler. */
public final class Pipeline {
  /** A grammar's automaton and lexer plan. They exist even if the grammar has conflicts. */
  public record Analysis(Resolution resolution, LexerPlan plan) {
    /** Its rules may outnumber the written ones, so it goes with {@link #extend}ed semantics. */
    public Automaton automaton() {
      return resolution.undecided();
    }

    /** The written grammar's semantics, for the automaton's rules. */
    public Semantics extend(Semantics written) {
      return resolution.specialization().extend(written);
    }
  }

  private Pipeline() {}

  /**
   * The sources of the parser and of what else was asked for, or nothing if an error was reported.
   */
  public static Optional<List<GeneratedSource>> generate(
      Declarations declarations, TreeDeclarations trees, Problems problems) {
    return GrammarBuilder.build(declarations, problems)
        .flatMap(
            built ->
                analyse(declarations, built, problems)
                    .map(
                        analysis ->
                            new Blueprint(
                                analysis.automaton(),
                                analysis.plan(),
                                analysis.extend(built.semantics()))))
        .filter(blueprint -> !problems.hasErrors())
        .map(blueprint -> emit(declarations.header(), blueprint, trees, problems))
        .filter(sources -> !problems.hasErrors());
  }

  private static List<GeneratedSource> emit(
      Declarations.Header header, Blueprint blueprint, TreeDeclarations trees, Problems problems) {
    Semantics semantics = blueprint.semantics();
    Optional<PrintPlan> plan =
        trees.isPrintable()
            ? Optional.of(
                PrintPlanner.plan(blueprint.automaton().grammar(), semantics, trees, problems))
            : Optional.empty();
    return Stream.concat(
            Stream.of(ParserEmitter.parser(header, blueprint)),
            TreeEmitter.sources(header, semantics.result(), trees, plan).stream())
        .toList();
  }

  /**
   * Reports all that {@link #analyse(Grammar, Optional, Problems)} does, and values that are lost.
   */
  public static Optional<Analysis> analyse(
      Declarations declarations, GrammarBuilder.Result built, Problems problems) {
    Optional<Analysis> analysis =
        analyse(built.grammar(), Optional.of(built.semantics()), problems);
    if (analysis.isPresent() && !problems.hasErrors()) {
      LossExplainer.explain(
          built.losses(),
          analysis.get().automaton(),
          analysis.get().plan(),
          (production, notation) -> compiles(declarations.with(production.origin(), notation)),
          problems);
    }
    return analysis;
  }

  private static boolean compiles(Declarations declarations) {
    Problems problems = new Problems();
    return GrammarBuilder.build(declarations, problems)
            .flatMap(built -> analyse(built.grammar(), Optional.of(built.semantics()), problems))
            .isPresent()
        && !problems.hasErrors();
  }

  /** Reports a grammar's conflicts and overlaps. Gives nothing only if the grammar is too large. */
  public static Optional<Analysis> analyse(
      Grammar grammar, Optional<Semantics> semantics, Problems problems) {
    try {
      Resolution resolution = Resolution.of(grammar, semantics.map(Semantics::forks));
      Automaton automaton = resolution.automaton();
      Meetings meetings = new Meetings(automaton);
      Optional<Deferrals> deferrals = resolution.deferrals();
      Neighbours neighbours = Neighbourhood.of(automaton, semantics.flatMap(Semantics::layout));
      LexerPlan plan =
          LexerPlanner.planWithPlaces(
              grammar.lexicon(),
              neighbours,
              (a, b) ->
                  meetings
                      .meeting(a, b)
                      .map(Pipeline::place)
                      .or(
                          () ->
                              deferrals.flatMap(it -> it.meeting(a, b)).map(Meeting.InDoubt::new)),
              problems);
      ConflictExplainer.explain(resolution, plan, semantics, problems);
      if (!problems.hasErrors()) {
        Derivations.checkCycles(grammar, problems);
        SkipCheck.run(automaton, problems);
      }
      Set<Terminal> spared = new HashSet<>(neighbours.unskipped());
      spared.addAll(
          SkipAutomaton.tokensAfter(
              automaton, skips -> !skips.containsAll(plan.lexicon().skips())));
      LexerPlanner.findLosers(plan, meetings.contexts(), spared, problems);
      LexingCheck.run(automaton, plan, problems);
      return Optional.of(new Analysis(resolution, plan));
    } catch (TooLargeException e) {
      problems.add(new Problem(Code.TOO_LARGE, grammar.origin(), String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  /** The point at which the state is on top, which is right after a token. */
  private static Meeting place(State state) {
    if (state.index() == 0) {
      return new Meeting.AtStart();
    }
    Item item = state.kernel().get(0);
    return new Meeting.After(item.rule().right().get(item.dot() - 1), item.rule().production());
  }
}
