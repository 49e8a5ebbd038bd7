package dev.prodigram.cli.compile;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Input;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** A Java file on disk. It keeps the path that the user gave, so that messages show that one. */
public final class SourceFile extends SimpleJavaFileObject {
  private final Path path;
  private final String binaryName;
  private @Nullable CharSequence text;

  SourceFile(Path path, String packageName) {
    super(path.toUri(), Kind.SOURCE);
    this.path = path;
    this.binaryName = (packageName.isEmpty() ? "" : packageName + ".") + typeName(path);
  }

  /** The file that the user named. It is read at once, so that a bad name is reported first. */
  public static SourceFile read(Path path) throws CommandException {
    if (!isJava(path) && !Files.isDirectory(path)) {
      throw new CommandException(Messages.notJava(path));
    }
    String text = textOf(path);
    var file = new SourceFile(path, "");
    file.text = text;
    return file;
  }

  public static boolean isJava(Path path) {
    return path.toString().endsWith(Kind.SOURCE.extension);
  }

  /** The name of the type that a Java file is named after. */
  public static String typeName(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.substring(0, name.length() - Kind.SOURCE.extension.length());
  }

  String binaryName() {
    return binaryName;
  }

  @Override
  public String getName() {
    return path.toString();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    if (text == null) {
      try {
        text = textOf(path);
      } catch (CommandException unreadable) {
        // javac crashes after an IOException from a file on the source path, but passes this on.
        throw new IllegalStateException(unreadable);
      }
    }
    return text;
  }

  private static String textOf(Path path) throws CommandException {
    try {
      String text = Source.decode(path.toString(), Input.bytesOf(path)).text();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (SyntaxException malformed) {
      throw new CommandException(Failures.malformedSource(path, malformed.span().line()));
    }
  }
}
