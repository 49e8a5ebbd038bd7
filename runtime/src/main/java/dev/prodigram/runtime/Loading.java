package dev.prodigram.runtime;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a whole file or reader into memory, within the limits. */
final class Loading {
  /** The most that is sure to fit a {@code String}, whatever the characters. */
  private static final int MAX_BYTES = 1_000_000_000;

  private Loading() {}

  /** A file that may be too long, or that has no size, is read only as far as the limit. */
  static Source read(Path file, Options options) throws IOException {
    Charset charset = options.charset();
    if (Files.isRegularFile(file) && Files.size(file) <= options.maxInputLength()) {
      return charset == null ? Source.read(file) : Source.read(file, charset);
    }
    StringBuilder text = new StringBuilder();
    StrictReader reader = new StrictReader(file, charset);
    try (reader) {
      return read(file.toString(), reader, text, options.maxInputLength());
    } catch (CharacterCodingException e) {
      throw reader.malformed(Source.of(file.toString(), text));
    }
  }

  static Source read(Reader reader, Options options) throws IOException {
    return read(Source.UNNAMED, reader, new StringBuilder(), options.maxInputLength());
  }

  /**
   * Reads no further than just past the limit. What was read before a failure is left in {@code
   * text}.
   */
  static Source read(String name, Reader reader, StringBuilder text, int maxLength)
      throws IOException {
    char[] buffer = new char[8192];
    for (int count; (count = reader.read(buffer)) >= 0; ) {
      if (text.append(buffer, 0, count).length() > maxLength) {
        throw LimitException.tooLong(
            Source.of(name, text.substring(0, Math.min(text.length(), 100))),
            "the input",
            maxLength);
      }
      if (text.length() > buffer.length) {
        LimitException.noticeInterrupt(Source.of(name, ""), 0);
      }
    }
    return Source.of(name, text);
  }

  static byte[] bytes(Path file) throws IOException {
    long size = Files.size(file);
    if (size > MAX_BYTES) {
      throw new LimitException(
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
