package dev.prodigram.cli.compile;

import dev.prodigram.cli.io.CommandException;
import java.nio.file.Path;
import java.util.List;

/**
 * The outcome of compiling one Java file in memory with the processor.
 *
 * @param messages the compiler's errors and warnings, as javac shows them
 * @param grammars the file's {@code @Grammar} types, usable only if it succeeded
 */
public record Compilation(
    boolean succeeded, List<String> messages, List<CompiledGrammar> grammars) {
  /** Compiles the file, and the sources beside it that it uses. Writes nothing to disk. */
  public static Compilation of(Path file, List<Path> classPath) throws CommandException {
    requireCompiler();
    return MemoryCompiler.compile(file, classPath);
  }

  /** Called first, since the classes that use the compiler cannot be loaded without its modules. */
  public static void requireCompiler() throws CommandException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new CommandException(Messages.noCompiler(System.getProperty("java.home")));
    }
  }
}
