package dev.prodigram.cli.command;

import static java.util.Objects.requireNonNull;

import dev.prodigram.cli.compile.Compilation;
import dev.prodigram.cli.compile.CompiledGrammar;
import dev.prodigram.cli.compile.SourceFile;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.load.Census;
import dev.prodigram.cli.load.LoadedGrammar;
import dev.prodigram.cli.yacc.YaccCheck;
import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.processor.explain.ForkAudit;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code prodigram check}. */
@Command(
    name = "check",
    description = "Explains what is wrong with a grammar, in Java or in Yacc.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:no error", "1:the grammar has an error", "2:a bad call"})
public final class CheckCommand implements Callable<Integer> {
  /** A search keeps all that it has seen, so this many steps take about a gigabyte. */
  private static final int MAX_MILLIONS = 10;

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A .java file with a @Grammar type, or a .y file.")
  private @Nullable Path file;

  @Option(
      names = "--search",
      paramLabel = "MILLIONS",
      description = "Searches this many million steps for a text with two readings at each @Fork.")
  private @Nullable Integer millions;

  @Mixin private final ClassPathOption classPath = new ClassPathOption();

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    Path path = requireNonNull(file);
    if (!YaccGrammar.isYacc(path) && !SourceFile.isJava(path)) {
      throw new CommandException(Failures.notCheckable(path));
    }
    if (millions != null && (millions < 1 || millions > MAX_MILLIONS)) {
      throw new CommandException("--search takes a number from 1 to " + MAX_MILLIONS);
    }
    boolean sound = YaccGrammar.isYacc(path) ? checkYacc(path) : checkJava(path);
    return sound ? ExitStatus.OK : ExitStatus.REJECTED;
  }

  private boolean checkYacc(Path path) throws CommandException {
    var input = new YaccInput(path, terminal);
    Optional<Census> census = input.process(YaccCheck::run).map(Census::of);
    census.ifPresent(terminal.out()::println);
    return census.isPresent() && !input.hasErrors();
  }

  private boolean checkJava(Path path) throws CommandException {
    Compilation compilation = Compilation.of(path, classPath.entries());
    compilation.messages().forEach(terminal::report);
    List<CompiledGrammar> grammars = compilation.grammars();
    boolean sound = compilation.succeeded();
    if (!grammars.isEmpty()) {
      for (LoadedGrammar loaded : LoadedGrammar.load(path, classPath.entries())) {
        String heading = grammars.size() > 1 ? loaded.name() + ": " : "";
        sound &= compilation.succeeded() && checkForks(loaded, heading);
        loaded.census().ifPresent(census -> terminal.out().println(heading + census));
      }
    } else if (compilation.succeeded()) {
      throw new CommandException(Messages.noGrammar(path));
    }
    return sound;
  }

  private boolean checkForks(LoadedGrammar loaded, String heading) {
    int steps = millions == null ? ForkAudit.USUAL_STEPS : millions * 1_000_000;
    List<ForkAudit.Verdict> verdicts =
        loaded.auditForks(steps, remark -> remark.lines().forEach(terminal::report));
    verdicts.forEach(verdict -> terminal.out().println(heading + describe(verdict, steps)));
    return verdicts.stream().noneMatch(it -> it.status() == ForkAudit.Status.AMBIGUOUS);
  }

  private static String describe(ForkAudit.Verdict verdict, int steps) {
    String text = "`" + verdict.text().orElse("") + "`";
    String search = String.format(Locale.ROOT, "%,d steps (--search goes deeper)", steps);
    return "@Fork on "
        + verdict.fork().declaration()
        + ": "
        + switch (verdict.status()) {
          case IDLE -> "covers no conflict";
          case PROVED -> "proved unambiguous";
          case WEIGHED -> "priorities choose, as in " + text + "; no tie found in " + search;
          case UNKNOWN -> "not proved; no ambiguous text found in " + search;
          case AMBIGUOUS -> "ambiguous, as in " + text;
        };
  }
}
