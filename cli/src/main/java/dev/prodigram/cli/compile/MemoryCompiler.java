package dev.prodigram.cli.compile;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.util.JavacTask;
import dev.prodigram.Grammar;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.processor.ProdigramProcessor;
import dev.prodigram.runtime.Parser;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;

/** Runs javac and the processor for {@link Compilation#of}. */
public final class MemoryCompiler {
  private static final List<String> OPTIONS =
      List.of("-implicit:class", "-parameters", "-Xprefer:source");

  /** One class from each library that a grammar may use. */
  private static final List<Class<?>> LIBRARIES =
      List.of(Grammar.class, Parser.class, NullMarked.class);

  private MemoryCompiler() {}

  static Compilation compile(Path file, List<Path> classPath) throws CommandException {
    SourceFile source = SourceFile.read(file);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(null, null, null)) {
      useLibraries(disk, classPath);
      var files =
          new MemoryFiles(disk, new SourceTree(file, packageOf(source, javac, disk)), classPath);
      var diagnostics = new DiagnosticCollector<JavaFileObject>();
      var finder = new GrammarFinder(files.classes());
      // All that javac writes itself, given a listener, is the stack trace of a crash.
      var task =
          javac.getTask(Writer.nullWriter(), files, diagnostics, OPTIONS, null, List.of(source));
      task.setProcessors(List.of(finder, new ProdigramProcessor()));
      // Unlike call(), generate() throws when the compiler crashes.
      ((JavacTask) task).generate();
      return new Compilation(
          diagnostics.getDiagnostics().stream()
              .noneMatch(d -> d.getKind() == Diagnostic.Kind.ERROR),
          diagnostics.getDiagnostics().stream()
              .filter(diagnostic -> diagnostic.getKind() != Diagnostic.Kind.NOTE)
              .map(Object::toString)
              .toList(),
          finder.grammars());
    } catch (IOException | RuntimeException crash) {
      throw explain(file, crash);
    }
  }

  public static void useLibraries(StandardJavaFileManager disk, List<Path> classPath)
      throws IOException {
    disk.setLocationFromPaths(
        StandardLocation.CLASS_PATH,
        Stream.concat(LIBRARIES.stream().map(MemoryCompiler::home), classPath.stream()).toList());
  }

  public static CommandException explain(Path file, Throwable crash) {
    Throwable cause = crash;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof CommandException worded
        ? worded
        : new CommandException(Messages.compilerStopped(file, cause));
  }

  public static String packageOf(
      SourceFile source, JavaCompiler javac, StandardJavaFileManager disk) throws IOException {
    // Syntax errors are dropped here, because the compilation proper reports them.
    var task =
        javac.getTask(
            Writer.nullWriter(), disk, dropped -> {}, List.of("-proc:none"), null, List.of(source));
    ExpressionTree name = ((JavacTask) task).parse().iterator().next().getPackageName();
    return name == null ? "" : name.toString();
  }

  private static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
