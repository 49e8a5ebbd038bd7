package dev.prodigram.cli.command;

import dev.prodigram.cli.io.Failures;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The wording of the subcommands' own errors. */
final class Messages {
  private Messages() {}

  static String overwritesGrammar(Path file) {
    return file + " is the grammar itself; choose another name";
  }

  static String notOnDisk(String entry) {
    return "the class path names " + entry + ", but there is no such file or folder";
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
    return "while parsing " + file + ": " + Failures.describe(cause);
  }

  static String cannotPrint(String file, Throwable cause) {
    return "while printing the value of " + file + ": " + Failures.describe(cause);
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
}
