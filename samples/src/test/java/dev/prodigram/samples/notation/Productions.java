package dev.prodigram.samples.notation;

import dev.prodigram.Production;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Collects the texts of productions, by javac so that constants are folded in. */
final class Productions extends AbstractProcessor {
  private final Set<String> texts = new TreeSet<>();

  /** The productions of several programs, each a list of files. They need not compile. */
  static Set<String> in(List<List<Path>> programs) throws IOException {
    Set<String> all = new TreeSet<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      for (List<Path> program : programs) {
        var collector = new Productions();
        var task =
            javac.getTask(
                null,
                files,
                dropped -> {},
                List.of("-proc:only"),
                null,
                files.getJavaFileObjectsFromPaths(program));
        task.setProcessors(List.of(collector));
        task.call();
        all.addAll(collector.texts);
      }
    }
    return all;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (Element element :
        round.getElementsAnnotatedWithAny(Set.of(Production.class, Production.List.class))) {
      Stream.of(element.getAnnotationsByType(Production.class))
          .forEach(it -> texts.add(it.value()));
    }
    return false;
  }
}
