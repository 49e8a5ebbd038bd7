package dev.prodigram.cli.io;

import dev.prodigram.runtime.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file or standard input, not yet read. Without a charset, the runtime picks one. */
public record Input(Path file, @Nullable Charset charset, InputStream standardInput) {
  public static final Path STANDARD = Path.of("-");

  public String name() {
    return file.equals(STANDARD) ? "<stdin>" : file.toString();
  }

  /**
   * Reads and decodes the whole text. Malformed bytes are a {@code SyntaxException}, and a file
   * that no string could hold is a {@code LimitException}.
   */
  public Source read() throws CommandException {
    try {
      if (file.equals(STANDARD)) {
        byte[] bytes = standardInput.readAllBytes();
        return charset == null
            ? Source.decode(name(), bytes)
            : Source.decode(name(), bytes, charset);
      } else if (Files.isDirectory(file)) {
        throw new CommandException(Failures.directory(file));
      }
      return charset == null ? Source.read(file) : Source.read(file, charset);
    } catch (IOException failure) {
      throw new CommandException(Failures.unreadable(name(), failure));
    }
  }

  public static byte[] bytesOf(Path file) throws CommandException {
    if (Files.isDirectory(file)) {
      throw new CommandException(Failures.directory(file));
    }
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw new CommandException(Failures.unreadable(file.toString(), failure));
    }
  }
}
