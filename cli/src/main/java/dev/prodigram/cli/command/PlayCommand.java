package dev.prodigram.cli.command;

import dev.prodigram.cli.compile.Compilation;
import dev.prodigram.cli.compile.SourceFile;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.play.Playground;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code prodigram play}. */
@Command(
    name = "play",
    description = "Serves a page on this machine that tries a grammar as you type.")
public final class PlayCommand implements Callable<Integer> {
  /** Fixed, so that a link opens on another machine. */
  private static final int USUAL_PORT = 7473;

  private static final int LAST_PORT = 65_535;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "GRAMMAR.java",
      description = "A grammar to start from. It is never written.")
  private @Nullable Path file;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 for any free port. By default " + USUAL_PORT + ", if that is free.")
  private @Nullable Integer port;

  public PlayCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    Compilation.requireCompiler();
    if (port != null && (port < 0 || port > LAST_PORT)) {
      throw new CommandException(Messages.outOfRange("--port", port, LAST_PORT));
    }
    if (file != null) {
      // Refuses a bad name or bad bytes in the words of the other commands.
      SourceFile.read(file);
    }
    try (Playground playground = start()) {
      terminal.out().println(Messages.serving(playground.address()));
      terminal.out().flush();
      new CountDownLatch(1).await();
    } catch (IOException failure) {
      throw new CommandException(Messages.cannotServe(port, failure));
    } catch (SyntaxException malformed) {
      Span place = malformed.span();
      throw new CommandException(
          Failures.malformedSource(Path.of(place.source().name()), place.line()));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.OK;
  }

  private Playground start() throws IOException {
    try {
      return new Playground(
          Objects.requireNonNullElse(port, USUAL_PORT), Optional.ofNullable(file));
    } catch (BindException taken) {
      if (port != null) {
        throw taken;
      }
      return new Playground(0, Optional.ofNullable(file));
    }
  }
}
