package dev.prodigram.cli.load;

import dev.prodigram.cli.compile.Compilation;
import dev.prodigram.cli.compile.SourceFile;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Input;
import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.processor.Pipeline;
import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.explain.ForkAudit;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.GrammarBuilder;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.TooLargeException;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Java or Yacc grammar as the processor's records, read without running any of its code. Loading
 * goes as far as the rules; the costly stages run when asked for, and add to {@link #remarks}.
 */
public final class LoadedGrammar {
  /** What reading gave. A Yacc file has only a grammar; a broken file may have nothing. */
  record Stages(
      Optional<Declarations> declarations,
      Optional<Grammar> grammar,
      Optional<GrammarBuilder.Result> built) {
    static final Stages NONE = new Stages(Optional.empty(), Optional.empty(), Optional.empty());
  }

  private final String name;
  private final Stages stages;
  private final List<Remark> syntaxErrors;
  private final Problems problems;
  private final Function<Problem, Optional<Remark>> locator;

  LoadedGrammar(
      String name,
      Stages stages,
      List<Remark> syntaxErrors,
      Problems problems,
      Function<Problem, Optional<Remark>> locator) {
    this.name = name;
    this.stages = stages;
    this.syntaxErrors = syntaxErrors;
    this.problems = problems;
    this.locator = locator;
  }

  /**
   * The grammars of a .java or Yacc file. A file that cannot be parsed gives one that holds only
   * remarks, and a sound Java file without a {@code @Grammar} gives none.
   */
  public static List<LoadedGrammar> load(Path file, List<Path> classPath) throws CommandException {
    if (YaccGrammar.isYacc(file)) {
      return List.of(ofYacc(YaccGrammar.decode(file.toString(), Input.bytesOf(file))));
    }
    if (!SourceFile.isJava(file)) {
      throw new CommandException(Failures.notCheckable(file));
    }
    Compilation.requireCompiler();
    return AnnotationPass.overFile(file, classPath);
  }

  /** Like {@link #load}, for Java source that can use no file but the JDK's and Prodigram's. */
  public static List<LoadedGrammar> ofJava(String fileName, String text) throws CommandException {
    Compilation.requireCompiler();
    return AnnotationPass.overText(fileName, text);
  }

  /** The grammar of a Yacc file's text. */
  public static LoadedGrammar ofYacc(Source source) {
    var problems = new Problems();
    String name = source.name().replaceAll("(?s).*[/\\\\]|\\.[^./\\\\]*$", "");
    try {
      Optional<Grammar> grammar = YaccGrammar.read(source, problems).map(YaccGrammar::grammar);
      return new LoadedGrammar(
          name,
          new Stages(Optional.empty(), grammar, Optional.empty()),
          List.of(),
          problems,
          problem -> Optional.of(Remark.of(source.name(), problem.origin().id(), problem)));
    } catch (ParseException rejection) {
      String message =
          String.valueOf(rejection.getMessage())
              .replaceFirst("^" + Pattern.quote(source.name()) + ":\\d+:\\d+: (error: )?", "");
      return broken(
          name, List.of(new Remark(source.name(), rejection.span().line(), true, message)));
    }
  }

  static LoadedGrammar broken(String name, List<Remark> errors) {
    return new LoadedGrammar(name, Stages.NONE, errors, new Problems(), none -> Optional.empty());
  }

  /** The simple name of the {@code @Grammar} type, or of the Yacc file without its extension. */
  public String name() {
    return name;
  }

  /** The annotations as they were written. Empty for Yacc. */
  public Optional<Declarations> declarations() {
    return stages.declarations();
  }

  /** Empty if a mistake keeps the rules from being built. Conflicts do not. */
  public Optional<Grammar> grammar() {
    return stages.grammar();
  }

  /** Empty for Yacc. */
  public Optional<Semantics> semantics() {
    return stages.built().map(GrammarBuilder.Result::semantics);
  }

  /** Builds the automaton and counts its parts, with no conflict explained. */
  public Optional<Census> census() {
    try {
      return grammar()
          .map(grammar -> Resolution.of(grammar, semantics().map(Semantics::forks)))
          .map(Census::of);
    } catch (TooLargeException refusal) {
      String reason = String.valueOf(refusal.getMessage());
      problems.add(new Problem(Code.TOO_LARGE, grammar().orElseThrow().origin(), reason));
      return Optional.empty();
    }
  }

  /** Builds the automaton and the lexer's plan, and explains conflicts and overlaps. */
  public Optional<Pipeline.Analysis> analyse() {
    return stages.built().isPresent()
        ? Pipeline.analyse(declarations().orElseThrow(), stages.built().get(), problems)
        : grammar().flatMap(grammar -> Pipeline.analyse(grammar, Optional.empty(), problems));
  }

  /**
   * What is known of each fork of a Java grammar that has no error.
   *
   * @param steps how far to search for an ambiguous text
   * @param ambiguities gets an error for each such text
   */
  public List<ForkAudit.Verdict> auditForks(int steps, Consumer<Remark> ambiguities) {
    Optional<Semantics> forking = semantics().filter(it -> !it.forks().isEmpty());
    Problems found = new Problems();
    List<ForkAudit.Verdict> verdicts =
        forking
            .flatMap(it -> analyse())
            .map(
                it -> ForkAudit.of(it.resolution(), it.plan(), forking.orElseThrow(), steps, found))
            .orElse(List.of());
    found.toList().forEach(problem -> locator.apply(problem).ifPresent(ambiguities));
    return verdicts;
  }

  /** What has been found so far, with the origins that the grammar's records have. */
  public List<Problem> problems() {
    return problems.toList();
  }

  /** The source's syntax errors and the problems found so far, in the order of their lines. */
  public List<Remark> remarks() {
    return Stream.concat(
            syntaxErrors.stream(), problems().stream().flatMap(it -> locator.apply(it).stream()))
        .sorted(Comparator.comparing(Remark::file).thenComparingInt(Remark::line))
        .toList();
  }
}
