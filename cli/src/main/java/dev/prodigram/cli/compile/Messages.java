package dev.prodigram.cli.compile;

import dev.prodigram.cli.io.Failures;
import java.nio.file.Path;

/** The wording of a grammar that cannot be compiled or set up. */
final class Messages {
  private Messages() {}

  static String notJava(Path file) {
    return file + " is not a .java file; the grammar comes first";
  }

  static String noCompiler(String javaHome) {
    return "the Java at " + javaHome + " has no compiler; set JAVA_HOME to a JDK, 17 or later";
  }

  static String compilerStopped(Path file, Throwable cause) {
    return "the compiler stopped on " + file + ": " + Failures.describe(cause);
  }

  static String noInstance(Class<?> grammar) {
    return grammar.getSimpleName()
        + " has productions on instance methods, so this command needs it to be a concrete class"
        + " with a constructor that takes no arguments";
  }

  static String cannotStart(String grammar, Throwable cause) {
    return "cannot set up " + grammar + ": " + Failures.describe(cause);
  }
}
