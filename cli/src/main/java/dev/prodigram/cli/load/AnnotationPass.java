package dev.prodigram.cli.load;

import com.sun.source.util.JavacTask;
import dev.prodigram.cli.compile.MemoryCompiler;
import dev.prodigram.cli.compile.MemoryFiles;
import dev.prodigram.cli.compile.SourceFile;
import dev.prodigram.cli.compile.SourceTree;
import dev.prodigram.cli.io.CommandException;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac as far as annotations, so nothing is generated, compiled or run. */
final class AnnotationPass {
  private static final List<String> OPTIONS =
      List.of("-proc:only", "-implicit:none", "-Xprefer:source");

  private AnnotationPass() {}

  static List<LoadedGrammar> overFile(Path file, List<Path> classPath) throws CommandException {
    SourceFile source = SourceFile.read(file);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(null, null, null)) {
      MemoryCompiler.useLibraries(disk, classPath);
      var tree = new SourceTree(file, MemoryCompiler.packageOf(source, javac, disk));
      return run(javac, new MemoryFiles(disk, tree, classPath), source);
    } catch (IOException | RuntimeException crash) {
      throw MemoryCompiler.explain(file, crash);
    }
  }

  static List<LoadedGrammar> overText(String fileName, String text) throws CommandException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(null, null, null)) {
      MemoryCompiler.useLibraries(disk, List.of());
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      return run(javac, disk, new SourceText(fileName, text));
    } catch (IOException | RuntimeException crash) {
      throw MemoryCompiler.explain(Path.of(fileName), crash);
    }
  }

  private static List<LoadedGrammar> run(
      JavaCompiler javac, JavaFileManager files, JavaFileObject source) throws IOException {
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var task =
        javac.getTask(Writer.nullWriter(), files, diagnostics, OPTIONS, null, List.of(source));
    var collector = new GrammarCollector();
    task.setProcessors(List.of(collector));
    // Unlike call(), analyze() throws when the compiler crashes.
    ((JavacTask) task).analyze();
    List<Remark> errors =
        diagnostics.getDiagnostics().stream()
            .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
            .map(error -> remark(error, source))
            .toList();
    List<LoadedGrammar> grammars = collector.grammars(errors);
    return grammars.isEmpty() && !errors.isEmpty()
        ? List.of(LoadedGrammar.broken("", errors))
        : grammars;
  }

  private static Remark remark(Diagnostic<? extends JavaFileObject> error, JavaFileObject source) {
    return new Remark(
        Objects.<JavaFileObject>requireNonNullElse(error.getSource(), source).getName(),
        (int) Math.max(1, error.getLineNumber()),
        true,
        error.getMessage(Locale.ROOT));
  }

  /** Source in memory, whose public type may have any name. */
  private static final class SourceText extends SimpleJavaFileObject {
    private final String name;
    private final String text;

    SourceText(String name, String text) {
      super(URI.create("memory:/Grammar.java"), Kind.SOURCE);
      this.name = name;
      this.text = text;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.contains("-");
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
