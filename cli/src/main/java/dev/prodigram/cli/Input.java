package dev.prodigram.cli;

import dev.prodigram.runtime.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file or standard input, not yet read. Without a charset, the runtime picks one. */
record Input(Path file, @Nullable Charset charset, InputStream standardInput) {
  static final Path STANDARD = Path.of("-");

  String name() {
    return file.equals(STANDARD) ? "<stdin>" : file.toString();
  }

  /** Reads and decodes the whole text. Malformed bytes are a {@code SyntaxException}. */
  Source read() throws CommandException {
    byte[] bytes;
    try {
      bytes = file.equals(STANDARD) ? standardInput.readAllBytes() : bytesOf(file);
    } catch (IOException failure) {
      throw new CommandException(Messages.unreadable(name(), failure));
    }
    return charset == null ? Source.decode(name(), bytes) : Source.decode(name(), bytes, charset);
  }

  static byte[] bytesOf(Path file) throws CommandException {
    if (Files.isDirectory(file)) {
      throw new CommandException(Messages.directory(file));
    }
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw new CommandException(Messages.unreadable(file.toString(), failure));
    }
  }
}
