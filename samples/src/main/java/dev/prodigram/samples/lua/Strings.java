package dev.prodigram.samples.lua;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the text between a string's delimiters, which its token has already checked for form. */
final class Strings {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n\r?");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(\\d{1,3}|x..|u\\{\\w+}|z\\s*|\r\n?|\n\r?|.)");

  private Strings() {}

  /** Drops a line break that follows the opening bracket, and makes each of the others an LF. */
  static String lines(String text) {
    String lines = LINE_BREAK.matcher(text).replaceAll("\n");
    return lines.startsWith("\n") ? lines.substring(1) : lines;
  }

  /** The text to put between double quotes. */
  static String escape(String value) {
    var text = new StringBuilder(value.length());
    value
        .codePoints()
        .forEach(
            c -> {
              int shortEscape = "\"\\\n\r\t".indexOf(c);
              if (shortEscape >= 0) {
                text.append('\\').append("\"\\nrt".charAt(shortEscape));
              } else if (c < ' ' || c == 0x7F || (c >= 0xDC80 && c <= 0xDCFF)) {
                text.append("\\x%02X".formatted(c & 0xFF));
              } else {
                text.appendCodePoint(c);
              }
            });
    return text.toString();
  }

  static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    var bytes = new ByteArrayOutputStream();
    int from = 0;
    for (Matcher escape = ESCAPE.matcher(text); escape.find(); from = escape.end()) {
      bytes.writeBytes(text.substring(from, escape.start()).getBytes(UTF_8));
      writeEscape(escape.group(), bytes);
    }
    bytes.writeBytes(text.substring(from).getBytes(UTF_8));
    return decode(ByteBuffer.wrap(bytes.toByteArray()));
  }

  private static void writeEscape(String escape, ByteArrayOutputStream bytes) {
    char kind = escape.charAt(1);
    switch (kind) {
      case 'a' -> bytes.write(0x07);
      case 'b' -> bytes.write('\b');
      case 'f' -> bytes.write('\f');
      case 'n', '\n', '\r' -> bytes.write('\n');
      case 'r' -> bytes.write('\r');
      case 't' -> bytes.write('\t');
      case 'v' -> bytes.write(0x0B);
      case '\\', '"', '\'' -> bytes.write(kind);
      case 'z' -> {}
      case 'x' -> bytes.write(Integer.parseInt(escape, 2, 4, 16));
      case 'u' -> writeUtf8(codePoint(escape), bytes);
      default -> {
        int value = Integer.parseInt(escape.substring(1));
        if (value > 0xFF) {
          throw new IllegalArgumentException(escape + " does not fit in a byte");
        }
        bytes.write(value);
      }
    }
  }

  private static int codePoint(String escape) {
    try {
      return Integer.parseInt(escape, 3, escape.length() - 1, 16);
    } catch (NumberFormatException tooLarge) {
      throw new IllegalArgumentException(escape + " does not fit in 31 bits", tooLarge);
    }
  }

  /** Lua keeps UTF-8's first definition, which runs to six bytes and allows surrogates. */
  private static void writeUtf8(int value, ByteArrayOutputStream bytes) {
    if (value < 0x80) {
      bytes.write(value);
      return;
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(value);
    int following = (bits - 2) / 5;
    bytes.write((0xFF80 >> following) | (value >> (6 * following)));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
      bytes.write(0x80 | ((value >> shift) & 0x3F));
    }
  }

  private static String decode(ByteBuffer bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(bytes, text, true).isError()) {
      text.put((char) (0xDC00 + Byte.toUnsignedInt(bytes.get())));
    }
    return text.flip().toString();
  }
}
