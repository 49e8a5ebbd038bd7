package dev.prodigram.runtime.internal.text;

import dev.prodigram.runtime.Source;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a whole file or reader into memory, within the limits. */
public final class SourceReader {
  /** The most that is sure to fit a {@code String}, whatever the characters. */
  private static final int MAX_BYTES = 1_000_000_000;

  private static final int CHUNK = 8_192;

  /** How much of a text that is too long its error quotes. */
  private static final int HEAD = 100;

  private SourceReader() {}

  /**
   * A file that may be too long is measured before any of it is kept. One that has no size, like a
   * pipe, can be read only once, and so is kept as far as the limit.
   */
  public static Source read(Path file, @Nullable Charset charset, int maxLength)
      throws IOException {
    if (Files.isRegularFile(file)
        && (Files.size(file) <= maxLength || isDecodable(file, charset, maxLength))) {
      return charset == null ? Source.read(file) : Source.read(file, charset);
    }
    List<String> chunks = new ArrayList<>();
    StrictReader reader = new StrictReader(file, charset);
    try (reader) {
      copy(file.toString(), reader, maxLength, chunks::add);
      return Source.of(file.toString(), String.join("", chunks));
    } catch (CharacterCodingException e) {
      throw reader.malformed(Source.of(file.toString(), String.join("", chunks)));
    }
  }

  public static Source read(Reader reader, int maxLength) throws IOException {
    return read(Sources.UNNAMED, reader, maxLength);
  }

  /** The text is kept in chunks until it is known to fit, since a growing buffer takes thrice. */
  public static Source read(String name, Reader reader, int maxLength) throws IOException {
    List<String> chunks = new ArrayList<>();
    copy(name, reader, maxLength, chunks::add);
    return Source.of(name, String.join("", chunks));
  }

  /** Refuses a file that is too long, and says whether one that is not has no malformed byte. */
  private static boolean isDecodable(Path file, @Nullable Charset charset, int maxLength)
      throws IOException {
    // A low limit is soon reached, and is then the better one to name.
    if (maxLength > MAX_BYTES / 100) {
      requireFewBytes(file);
    }
    try (Reader reader = new StrictReader(file, charset)) {
      copy(file.toString(), reader, maxLength, chunk -> {});
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /**
   * Reads no further than just past the limit. The sink gets all that was read before a failure.
   */
  private static void copy(String name, Reader reader, int maxLength, Consumer<String> sink)
      throws IOException {
    char[] buffer = new char[2 * CHUNK];
    StringBuilder head = new StringBuilder();
    long length = 0;
    int filled = 0;
    try {
      for (int count; (count = reader.read(buffer, filled, CHUNK)) >= 0; ) {
        head.append(buffer, filled, Math.min(count, HEAD - head.length()));
        filled += count;
        length += count;
        if (length > maxLength) {
          throw Failures.tooLong(Source.of(name, head), "the input", maxLength);
        }
        if (length > CHUNK) {
          Failures.noticeInterrupt(Source.of(name, ""), 0);
        }
        if (filled >= CHUNK) {
          sink.accept(new String(buffer, 0, filled));
          filled = 0;
        }
      }
    } finally {
      sink.accept(new String(buffer, 0, filled));
    }
  }

  public static byte[] bytes(Path file) throws IOException {
    requireFewBytes(file);
    return Files.readAllBytes(file);
  }

  private static void requireFewBytes(Path file) throws IOException {
    long size = Files.size(file);
    if (size > MAX_BYTES) {
      throw Failures.limit(
          ErrorCode.FILE_TOO_LARGE,
          MAX_BYTES,
          Source.of(file.toString(), "").span(0, 0),
          "the file has "
              + size
              + " bytes, and at most "
              + MAX_BYTES
              + " can be parsed as one text");
    }
  }
}
