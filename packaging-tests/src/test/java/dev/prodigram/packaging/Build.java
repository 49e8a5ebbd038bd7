package dev.prodigram.packaging;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What a build said, and the folders of classes that it left. */
record Build(List<Message> messages, List<Path> classes) {
  /** One loader for all builds, so that the processor gets warm. */
  private static final ClassLoader PROCESSOR = loader(List.of(Checkout.jar("processor")));

  /** Builds these sources, by their paths, with javac in a new folder under the given one. */
  static Build clean(Path scratch, Map<String, String> sources, Path... libraries)
      throws IOException {
    Path folder = Files.createTempDirectory(scratch, "clean");
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve("src").resolve(source.getKey());
      Files.createDirectories(file.getParent());
      Files.writeString(file, source.getValue());
    }
    return javac(
        folder.resolve("src"), List.copyOf(sources.keySet()), folder.resolve("out"), libraries);
  }

  /** Compiles some files of a folder, against the classes that the output already holds. */
  static Build javac(Path sources, List<String> files, Path output, Path... libraries)
      throws IOException {
    List<Path> classes = new ArrayList<>(List.of(Files.createDirectories(output)));
    classes.addAll(List.of(libraries));
    String classPath =
        Stream.concat(
                classes.stream(), Stream.of(Checkout.jar("annotations"), Checkout.jar("runtime")))
            .map(Path::toString)
            .collect(Collectors.joining(java.io.File.pathSeparator));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              new StringWriter(),
              manager,
              said,
              List.of("-d", output.toString(), "-cp", classPath, "-sourcepath", ""),
              null,
              manager.getJavaFileObjectsFromPaths(files.stream().map(sources::resolve).toList()));
      task.setProcessors(ServiceLoader.load(Processor.class, PROCESSOR));
      task.call();
    }
    return new Build(
        said.getDiagnostics().stream()
            .filter(each -> each.getKind() != Diagnostic.Kind.NOTE && each.getSource() != null)
            .map(
                each ->
                    new Message(
                        sources.relativize(Path.of(each.getSource().toUri())).toString(),
                        (int) each.getLineNumber(),
                        each.getKind() == Diagnostic.Kind.ERROR,
                        each.getMessage(Locale.ROOT)))
            .toList(),
        classes);
  }

  boolean hasErrors() {
    return messages.stream().anyMatch(Message::isError);
  }

  /** The place and first line of each error or, if there is none, what the parser gives. */
  List<String> outcome(String grammar, List<String> texts) throws Exception {
    return hasErrors()
        ? messages.stream()
            .filter(Message::isError)
            .map(each -> each.file() + ":" + each.line() + " " + each.text().split("\n", -1)[0])
            .sorted()
            .toList()
        : parse(grammar, texts);
  }

  /** The tree, or else the exception, that the grammar's parser gives for each text. */
  List<String> parse(String grammar, List<String> texts) throws Exception {
    try (URLClassLoader loader =
        loader(Stream.concat(classes.stream(), Stream.of(Checkout.jar("runtime"))).toList())) {
      Method parse = loader.loadClass(grammar + "Parser").getMethod("parse", CharSequence.class);
      parse.setAccessible(true);
      List<String> outcomes = new ArrayList<>();
      for (String text : texts) {
        try {
          outcomes.add(String.valueOf(parse.invoke(null, text)));
        } catch (InvocationTargetException e) {
          outcomes.add(e.getCause().toString());
        } catch (LinkageError e) {
          outcomes.add(e.toString());
        }
      }
      return outcomes;
    }
  }

  private static URLClassLoader loader(List<Path> path) {
    try {
      URL[] urls = new URL[path.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = path.get(i).toUri().toURL();
      }
      return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    } catch (IOException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
