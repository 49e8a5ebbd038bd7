package dev.prodigram.samples.java;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** javac's parser, with no later phase. */
final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, null);
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-source", "17", "-Xmaxerrs", "1000000");

  /** A tree, and the code of the first error in its text if there is one. */
  record Parsed(CompilationUnitTree tree, Optional<String> error) {}

  private Javac() {}

  /** Parses texts together, since setting up the compiler costs more than a file does. */
  static List<Parsed> parse(List<String> texts) throws IOException {
    List<JavaFileObject> files = texts.stream().map(Javac::file).toList();
    Map<JavaFileObject, String> errors = new HashMap<>();
    var task =
        (JavacTask)
            COMPILER.getTask(
                null,
                FILES,
                diagnostic -> {
                  if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                    errors.putIfAbsent(diagnostic.getSource(), diagnostic.getCode());
                  }
                },
                OPTIONS,
                null,
                files);
    List<Parsed> parsed = new ArrayList<>();
    for (CompilationUnitTree tree : task.parse()) {
      parsed.add(new Parsed(tree, Optional.ofNullable(errors.get(files.get(parsed.size())))));
    }
    return parsed;
  }

  private static JavaFileObject file(String text) {
    return new SimpleJavaFileObject(URI.create("text:///Text.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }
}
