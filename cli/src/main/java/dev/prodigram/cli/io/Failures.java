package dev.prodigram.cli.io;

import dev.prodigram.cli.text.VisibleText;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The wording of what can go wrong in any command. */
public final class Failures {
  private Failures() {}

  /** Marks a message as the command's, and keeps it from driving the terminal. */
  public static String line(@Nullable String message) {
    return "prodigram: " + VisibleText.of(String.valueOf(message));
  }

  public static String unreadable(String file, IOException failure) {
    return "cannot read " + file + ": " + reason(failure);
  }

  public static String unwritable(Path file, IOException failure) {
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

  static String directory(Path path) {
    return path + " is a directory; name the files in it";
  }

  public static String notCheckable(Path file) {
    return file + " is neither a .java file nor a Yacc file (.y, .yy or .ypp)";
  }

  public static String malformedSource(Path file, int line) {
    return file + " has malformed bytes on line " + line + "; save the file as UTF-8";
  }

  /** Names a failure and the line it came from, in place of its stack trace. */
  public static String describe(Throwable failure) {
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
