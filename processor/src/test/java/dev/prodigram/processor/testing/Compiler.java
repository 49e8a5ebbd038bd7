package dev.prodigram.processor.testing;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.prodigram.processor.ProdigramProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/**
 * Compiles sources with the processor, as a user's build would. A source with no package or import
 * gets the usual imports on its first line, so line numbers are those of the text given.
 */
public enum Compiler {
  JAVAC {
    @Override
    Compiled compile(
        Map<String, String> files, List<Processor> processors, List<Path> jars, List<String> more)
        throws IOException {
      Compilation compilation =
          com.google.testing.compile.Compiler.javac()
              .withProcessors(processors)
              .withOptions(
                  join(
                      more,
                      "-Xlint:all,-processing",
                      "-Xmaxerrs",
                      "9999",
                      "-Xmaxwarns",
                      "9999",
                      "-cp",
                      classPath(jars)))
              .compile(
                  files.entrySet().stream()
                      .map(file -> JavaFileObjects.forSourceString(file.getKey(), file.getValue()))
                      .toList());
      Map<String, byte[]> output = new TreeMap<>();
      if (compilation.status() == Compilation.Status.SUCCESS) {
        for (JavaFileObject file : compilation.generatedFiles()) {
          try (InputStream in = file.openInputStream()) {
            output.put(
                file.toUri().getPath().replaceFirst("^/\\w+_OUTPUT/", ""), in.readAllBytes());
          }
        }
      }
      return new Compiled(messages(compilation.diagnostics()), output, jars);
    }
  },

  ECLIPSE {
    @Override
    Compiled compile(
        Map<String, String> files, List<Processor> processors, List<Path> jars, List<String> more)
        throws IOException {
      Path root = Files.createTempDirectory("ecj");
      Path out = Files.createDirectory(root.resolve("out"));
      List<Path> sources = new ArrayList<>();
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = root.resolve(file.getKey().replace('.', '/') + ".java");
        Files.createDirectories(path.getParent());
        sources.add(Files.writeString(path, file.getValue()));
      }
      EclipseCompiler ecj = new EclipseCompiler();
      DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
      try (StandardJavaFileManager manager =
          ecj.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
        List<String> options =
            join(
                more,
                "-17",
                "-maxProblems",
                "9999",
                "-encoding",
                "UTF-8",
                "-cp",
                classPath(jars),
                "-d",
                out.toString(),
                "-s",
                out.toString());
        var task =
            ecj.getTask(
                new StringWriter(),
                manager,
                diagnostics,
                options,
                null,
                manager.getJavaFileObjectsFromPaths(sources));
        task.setProcessors(processors);
        task.call();
      }
      // A message finds its file only while that exists.
      List<Compiled.Message> messages = messages(diagnostics.getDiagnostics());
      Map<String, byte[]> output = new TreeMap<>();
      try (Stream<Path> written = Files.walk(root)) {
        for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
          if (path.startsWith(out) && Files.isRegularFile(path)) {
            output.put(
                out.relativize(path).toString().replace('\\', '/'), Files.readAllBytes(path));
          }
          Files.delete(path);
        }
      }
      // Its own warnings are about the tests' spare imports.
      return new Compiled(
          messages.stream()
              .filter(message -> message.isError() || message.text().startsWith("["))
              .toList(),
          output,
          jars);
    }
  };

  private static final String IMPORTS =
      "import dev.prodigram.*; import dev.prodigram.runtime.*; import java.util.*; import java.math.*; ";

  abstract Compiled compile(
      Map<String, String> files, List<Processor> processors, List<Path> jars, List<String> more)
      throws IOException;

  public Compiled compile(String... sources) {
    return compile(List.of(), List.of(), sources);
  }

  /** Compiles with other processors beside ours, and more on the class path. */
  public Compiled compile(List<Processor> others, List<Path> jars, String... sources) {
    return compile(others, jars, List.of(), sources);
  }

  /** Compiles with more options as well. */
  public Compiled compile(
      List<Processor> others, List<Path> jars, List<String> options, String... sources) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String source : sources) {
      String text =
          source.matches("(?s).*\\bimport .*")
              ? source
              : source.replaceFirst("^(package [\\w.]+;)?", "$0" + IMPORTS);
      files.put(
          first("^package ([\\w.]+);", text).map(name -> name + ".").orElse("") + typeName(text),
          text);
    }
    try {
      return compile(
          files,
          Stream.concat(Stream.of(new ProdigramProcessor()), others.stream()).toList(),
          jars,
          options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> join(List<String> more, String... options) {
    return Stream.concat(Stream.of(options), more.stream()).toList();
  }

  private static String typeName(String text) {
    return first("\\b(?:class|interface|record|enum) ([A-Z]\\w*)", text)
        .or(() -> first("\\b(?:class|interface|record|enum) (\\w+)", text))
        .orElseThrow();
  }

  private static Optional<String> first(String regex, String text) {
    return java.util.regex.Pattern.compile("(?m)" + regex)
        .matcher(text)
        .results()
        .findFirst()
        .map(match -> match.group(1));
  }

  private static String classPath(List<Path> jars) {
    Stream<String> ours =
        Stream.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
            .filter(
                entry ->
                    entry.matches(
                        ".*(annotations.target|runtime.target|prodigram-(annotations|runtime)|jspecify).*"));
    return Stream.concat(ours, jars.stream().map(Path::toString))
        .collect(Collectors.joining(java.io.File.pathSeparator));
  }

  private static String fileOf(Diagnostic<? extends JavaFileObject> diagnostic) {
    return diagnostic.getSource() == null
        ? ""
        : diagnostic
            .getSource()
            .getName()
            .replace('\\', '/')
            .replaceAll("^(.*/ecj\\d+)?/|\\.java$", "")
            .replace('/', '.');
  }

  private static List<Compiled.Message> messages(
      List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    return diagnostics.stream()
        .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
        .map(
            each ->
                new Compiled.Message(
                    each.getKind() == Diagnostic.Kind.ERROR,
                    fileOf(each),
                    (int) each.getLineNumber(),
                    each.getMessage(Locale.ROOT).replaceAll("\\R +", "\n")))
        .toList();
  }
}
