package dev.prodigram.runtime.internal.text;

import dev.prodigram.runtime.Source;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a whole file or reader into memory, within the limits. */
public final class SourceReader {
  /** The most that is sure to fit a {@code String}, whatever the characters. */
  private static final int MAX_BYTES = 1_000_000_000;

  private SourceReader() {}

  /** A file that may be too long, or that has no size, is read only as far as the limit. */
  public static Source read(Path file, @Nullable Charset charset, int maxLength)
      throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) <= maxLength) {
      return charset == null ? Source.read(file) : Source.read(file, charset);
    }
    StringBuilder text = new StringBuilder();
    StrictReader reader = new StrictReader(file, charset);
    try (reader) {
      return read(file.toString(), reader, text, maxLength);
    } catch (CharacterCodingException e) {
      throw reader.malformed(Source.of(file.toString(), text));
    }
  }

  public static Source read(Reader reader, int maxLength) throws IOException {
    return read(Sources.UNNAMED, reader, new StringBuilder(), maxLength);
  }

  /**
   * Reads no further than just past the limit. What was read before a failure is left in {@code
   * text}.
   */
  public static Source read(String name, Reader reader, StringBuilder text, int maxLength)
      throws IOException {
    char[] buffer = new char[8192];
    for (int count; (count = reader.read(buffer)) >= 0; ) {
      if (text.append(buffer, 0, count).length() > maxLength) {
        throw Failures.tooLong(
            Source.of(name, text.substring(0, Math.min(text.length(), 100))),
            "the input",
            maxLength);
      }
      if (text.length() > buffer.length) {
        Failures.noticeInterrupt(Source.of(name, ""), 0);
      }
    }
    return Source.of(name, text);
  }

  public static byte[] bytes(Path file) throws IOException {
    long size = Files.size(file);
    if (size > MAX_BYTES) {
      throw Failures.limit(
          Source.of(file.toString(), "").span(0, 0),
          "the file has "
              + size
              + " bytes, and at most "
              + MAX_BYTES
              + " can be parsed as one text");
    }
    return Files.readAllBytes(file);
  }
}
