package dev.prodigram.cli;

import dev.prodigram.Grammar;
import dev.prodigram.processor.grammar.GrammarBuilder;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.TooLargeException;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Measures the grammars of a Java file. It reports nothing: compiling the file does that. */
final class CensusTaker extends AbstractProcessor {
  private final Map<String, Census> censuses = new LinkedHashMap<>();

  private CensusTaker() {}

  /** By the grammar type's name, for each grammar that is sound enough to have an automaton. */
  static Map<String, Census> measure(Path file, String packageName) throws CommandException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    var taker = new CensusTaker();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(null, null, null)) {
      // Without a class path of its own, javac takes this program's, which has the annotations.
      var files = new MemoryFiles(disk, new SourceTree(file, packageName));
      List<String> options = List.of("-proc:only", "-implicit:none");
      List<SourceFile> sources = List.of(SourceFile.read(file));
      var task = javac.getTask(Writer.nullWriter(), files, dropped -> {}, options, null, sources);
      task.setProcessors(List.of(taker));
      task.call();
    } catch (IOException failure) {
      throw new CommandException(Messages.compilerStopped(file, failure));
    }
    return taker.censuses;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Grammar.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    var reader = new GrammarReader(processingEnv.getTypeUtils(), processingEnv.getElementUtils());
    reader.addSources(round.getRootElements());
    for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(Grammar.class))) {
      measure(reader, type).ifPresent(it -> censuses.put(type.getSimpleName().toString(), it));
    }
    return false;
  }

  private static Optional<Census> measure(GrammarReader reader, TypeElement type) {
    var dropped = new Problems();
    try {
      return reader
          .read(type, dropped)
          .declarations()
          .flatMap(declarations -> GrammarBuilder.build(declarations, dropped))
          .map(built -> Census.of(AutomatonBuilder.build(built.grammar())));
    } catch (TooLargeException alreadyReported) {
      return Optional.empty();
    }
  }
}
