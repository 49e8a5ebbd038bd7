package dev.prodigram.runtime.internal.text;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a file piece by piece, and gives every character before a malformed byte. */
public final class StrictReader extends Reader {
  private static final int MARK = 4;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final @Nullable Charset given;
  private @Nullable CharsetDecoder decoder;

  /** The offset in the file of the buffer's first byte. */
  private long offset;

  private boolean ended;
  private boolean flushed;

  public StrictReader(Path file, @Nullable Charset charset) throws IOException {
    this.in = Files.newInputStream(file);
    this.given = charset;
  }

  /** Needs room for two characters at least. */
  @Override
  public int read(char[] buffer, int from, int length) throws IOException {
    if (decoder == null) {
      while (!ended && bytes.remaining() < MARK) {
        fill();
      }
      Charset charset =
          given != null
              ? given
              : Decoding.detect(Arrays.copyOf(bytes.array(), Math.min(MARK, bytes.limit())));
      decoder = charset.newDecoder();
    }
    CharBuffer out = CharBuffer.wrap(buffer, from, length);
    while (!flushed) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (out.position() > from) {
        break;
      } else if (result.isError()) {
        result.throwException();
      } else if (ended) {
        decoder.flush(out);
        flushed = true;
      } else {
        fill();
      }
    }
    return out.position() > from ? out.position() - from : -1;
  }

  private void fill() throws IOException {
    offset += bytes.position();
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  /** Whether a read would not have to wait. */
  @Override
  public boolean ready() {
    return bytes.remaining() >= MARK || bytes.limit() == bytes.capacity();
  }

  /** The error after a read has failed, given a source that ends with the last characters read. */
  public SyntaxException malformed(Source read) {
    int end = read.text().length();
    return Failures.syntax(
        ErrorCode.BAD_ENCODING,
        read.span(end, end),
        Decoding.malformed(
            bytes.get(bytes.position()),
            offset + bytes.position(),
            requireNonNull(decoder).charset()),
        Set.of());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
