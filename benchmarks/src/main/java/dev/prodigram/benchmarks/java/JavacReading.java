package dev.prodigram.benchmarks.java;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * javac's parser alone: one context for all files, and no doc comments, end positions or line map.
 * Its classes are internal, so code that is compiled with {@code --release} must use reflection.
 */
final class JavacReading implements Contender.Reading {
  private static final String JAVAC = "com.sun.tools.javac.";

  static final List<String> JVM_OPTIONS =
      Stream.of("api", "parser")
          .map(name -> "--add-exports=jdk.compiler/" + JAVAC + name + "=ALL-UNNAMED")
          .toList();

  private final Object factory;
  private final Method newParser;
  private final Method parseCompilationUnit;

  JavacReading() throws ReflectiveOperationException {
    DiagnosticListener<JavaFileObject> failOnError =
        diagnostic -> {
          if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            throw new IllegalArgumentException(diagnostic.toString());
          }
        };
    Object task =
        ToolProvider.getSystemJavaCompiler().getTask(null, null, failOnError, null, null, null);
    Method getContext = task.getClass().getMethod("getContext");
    Class<?> factories = Class.forName(JAVAC + "parser.ParserFactory");
    factory =
        factories
            .getMethod("instance", getContext.getReturnType())
            .invoke(null, getContext.invoke(task));
    newParser =
        factories.getMethod(
            "newParser",
            CharSequence.class,
            boolean.class,
            boolean.class,
            boolean.class,
            boolean.class);
    parseCompilationUnit = newParser.getReturnType().getMethod("parseCompilationUnit");
  }

  @Override
  public Object parse(SourceFile file) throws ReflectiveOperationException {
    boolean isModule = file.name().endsWith("module-info.java");
    return parseCompilationUnit.invoke(
        newParser.invoke(factory, file.text(), false, false, false, isModule));
  }
}
