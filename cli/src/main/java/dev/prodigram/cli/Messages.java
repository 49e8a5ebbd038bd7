package dev.prodigram.cli;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The wording of the command's own errors. */
final class Messages {
  private Messages() {}

  /** Marks a message as the command's, and keeps it from driving the terminal. */
  static String line(@Nullable String message) {
    return "prodigram: " + VisibleText.of(String.valueOf(message));
  }

  static String seeHelp(String command) {
    return "Try '" + command + " --help'.";
  }

  static String unreadable(String file, IOException failure) {
    return "cannot read " + file + ": " + reason(failure);
  }

  static String unwritable(Path file, IOException failure) {
    return "cannot write " + file + ": " + reason(failure);
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof FileSystemException refusal && refusal.getReason() != null
        ? refusal.getReason()
        : String.valueOf(failure.getMessage());
  }

  static String overwritesGrammar(Path file) {
    return file + " is the grammar itself; choose another name";
  }

  static String directory(Path path) {
    return path + " is a directory; name the files in it";
  }

  static String notOnDisk(String entry) {
    return "the class path names " + entry + ", but there is no such file or folder";
  }

  static String census(Census census) {
    return String.join(
            ", ",
            Plural.of(census.rules(), "rule"),
            Plural.of(census.states(), "state"),
            Plural.of(census.conflicts(), "conflict"))
        + (census.deferred() == 0
            ? ""
            : "; further lookahead or @Fork decides " + Plural.of(census.deferred(), "choice"));
  }

  static String notJava(Path file) {
    return file + " is not a .java file; the grammar comes first";
  }

  static String malformedSource(Path file, int line) {
    return file + " has malformed bytes on line " + line + "; save the file as UTF-8";
  }

  static String noCompiler(String javaHome) {
    return "the Java at " + javaHome + " has no compiler; set JAVA_HOME to a JDK, 17 or later";
  }

  static String compilerStopped(Path file, Throwable cause) {
    return "the compiler stopped on " + file + ": " + describe(cause);
  }

  static String doesNotCompile(Path file) {
    return file + " does not compile";
  }

  static String noGrammar(Path file) {
    return "no type in " + file + " is annotated with @Grammar";
  }

  static String severalGrammars(Path file, List<String> names) {
    return file + " has several grammars; choose with --grammar: " + String.join(", ", names);
  }

  static String unknownGrammar(Path file, String name, List<String> names) {
    return file + " has no grammar " + name + "; it has " + String.join(", ", names);
  }

  static String noInstance(Class<?> grammar) {
    return grammar.getSimpleName()
        + " has productions on instance methods, so this command needs it to be a concrete class"
        + " with a constructor that takes no arguments";
  }

  static String cannotStart(String grammar, Throwable cause) {
    return "cannot set up " + grammar + ": " + describe(cause);
  }

  static String unknownCharset(String name) {
    return "Java knows no charset '" + name + "'; try UTF-8, UTF-16, ISO-8859-1 or windows-1252";
  }

  static String notPositive(String option, int value) {
    return option + " must be at least 1, not " + value;
  }

  static String outOfRange(String option, int value, int most) {
    return option + " must be from 0 to " + most + ", not " + value;
  }

  static String noText(RuntimeException reason) {
    return reason.getMessage()
        + (reason.getCause() == null ? "" : "; the last: " + reason.getCause().getMessage());
  }

  static String alwaysNul(int tries) {
    return tries + " texts in a row held a NUL, so --null cannot part them";
  }

  static String standardInputTwice() {
    return "standard input (-) can be read only once";
  }

  /** The runtime's message, with a remedy that names a method turned into this command's option. */
  static String rejection(ParseException rejection) {
    String message = String.valueOf(rejection.getMessage());
    return rejection instanceof LimitException
        ? message
            .replace("parser().withMaxDepth", "--max-depth")
            .replace("parser().withMaxErrors", "--max-errors")
        : message;
  }

  static String cannotParse(String file, Throwable cause) {
    return "while parsing " + file + ": " + describe(cause);
  }

  static String cannotPrint(String file, Throwable cause) {
    return "while printing the value of " + file + ": " + describe(cause);
  }

  static String serving(URI address) {
    return "The playground is at " + address + " (Ctrl-C stops it)";
  }

  static String cannotServe(@Nullable Integer port, IOException failure) {
    return failure instanceof BindException
        ? "cannot listen on port "
            + Objects.requireNonNullElse(port, 0)
            + ": "
            + failure.getMessage()
            + "; choose another with --port"
        : "cannot start the playground: " + failure;
  }

  static String outputCutShort() {
    return "the output could not be written to its end";
  }

  /** Names a failure and the line it came from, in place of its stack trace. */
  static String describe(Throwable failure) {
    Throwable cause = failure;
    while (isWrapper(cause) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; allow more with, for example, JDK_JAVA_OPTIONS=-Xmx8g";
    }
    String place =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getModuleName() == null && frame.getLineNumber() > 0)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return (cause instanceof StackOverflowError ? "the stack overflowed" : cause.toString())
        + place;
  }

  private static boolean isWrapper(Throwable failure) {
    return failure instanceof ReflectiveOperationException
        || failure instanceof ExceptionInInitializerError;
  }
}
