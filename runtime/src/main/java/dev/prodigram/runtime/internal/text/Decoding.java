package dev.prodigram.runtime.internal.text;

import dev.prodigram.runtime.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;

/** Turns bytes into text, and never replaces a malformed one. */
public final class Decoding {
  private Decoding() {}

  public static Charset detect(byte[] bytes) {
    // The mark of UTF-32LE begins with that of UTF-16LE, so it comes first.
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  public static String decode(String name, byte[] bytes, Charset charset) {
    // This constructor is the fast one. It marks what it replaced, so only a mark needs a check.
    String text = new String(bytes, charset);
    CharsetDecoder strict = charset.newDecoder();
    if (!text.contains(strict.replacement())) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(text.length());
    if (!strict.decode(in, out, true).isError()) {
      return text;
    }
    throw Failures.syntax(
        ErrorCode.BAD_ENCODING,
        Source.of(name, text).span(out.position(), out.position() + 1),
        malformed(bytes[in.position()], in.position(), charset),
        Set.of());
  }

  static String malformed(byte value, long offset, Charset charset) {
    return String.format(
        Locale.ROOT,
        "the byte 0x%02X at offset %d is not valid %s. Save the file as UTF-8, or give its charset, as in parser().withCharset(Charset.forName(\"windows-1252\")) or --charset windows-1252",
        value,
        offset,
        charset.name());
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
