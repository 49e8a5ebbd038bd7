package dev.prodigram.benchmarks.json;

import dev.prodigram.samples.json.Json;
import java.util.HexFormat;

/**
 * The tokens of {@link HandWrittenJson}. A string without escapes is scanned once and copied once,
 * and an integer is converted as it is scanned.
 */
abstract class JsonScanner {
  static final int END = -1;

  /** Any integer of this many digits fits a {@code long}. */
  private static final int LONG_DIGITS = 18;

  private final String text;
  private int position;

  JsonScanner(String text) {
    this.text = text;
  }

  /** Skips white space, and returns the character after it. */
  final int peekToken() {
    for (int at = position; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next > ' ' || (next != ' ' && next != '\n' && next != '\r' && next != '\t')) {
        position = at;
        return next;
      }
    }
    position = text.length();
    return END;
  }

  final boolean accept(char punctuation) {
    if (peekToken() != punctuation) {
      return false;
    }
    position++;
    return true;
  }

  final void expect(char punctuation) {
    if (!accept(punctuation)) {
      throw expected("'" + punctuation + "'");
    }
  }

  final void word(String spelling) {
    if (!text.startsWith(spelling, position)) {
      throw expected(spelling);
    }
    position += spelling.length();
  }

  final String string() {
    expect('"');
    int start = position;
    boolean escaped = false;
    for (int at = start; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '"') {
        position = at + 1;
        String content = text.substring(start, at);
        return escaped ? Json.string(content) : content;
      } else if (next == '\\') {
        escaped = true;
        at = lastOfEscape(at + 1);
      } else if (next < ' ') {
        break;
      }
    }
    throw expected("a closed string");
  }

  private int lastOfEscape(int kind) {
    if ("\"\\/bfnrt".indexOf(peek(kind)) >= 0) {
      return kind;
    }
    boolean valid = peek(kind) == 'u';
    for (int i = 1; i <= 4; i++) {
      valid &= HexFormat.isHexDigit(peek(kind + i));
    }
    if (!valid) {
      throw expected("a string with valid escapes");
    }
    return kind + 4;
  }

  final double number() {
    int start = position;
    int first = peek(start) == '-' ? start + 1 : start;
    int at = first;
    long magnitude = 0;
    for (int next = peek(at); isDigit(next); next = peek(++at)) {
      magnitude = magnitude * 10 + (next - '0');
    }
    int integerEnd = at;
    if (at == first || (at > first + 1 && peek(first) == '0')) {
      throw expected("a value");
    }
    if (peek(at) == '.') {
      at = digits(at + 1);
    }
    if (peek(at) == 'e' || peek(at) == 'E') {
      at = digits(peek(at + 1) == '+' || peek(at + 1) == '-' ? at + 2 : at + 1);
    }
    position = at;
    if (at == integerEnd && at - first <= LONG_DIGITS) {
      return first == start ? (double) magnitude : -(double) magnitude;
    }
    return Double.parseDouble(text.substring(start, at));
  }

  private int digits(int first) {
    int at = first;
    while (isDigit(peek(at))) {
      at++;
    }
    if (at == first) {
      throw expected("a complete number");
    }
    return at;
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private int peek(int at) {
    return at < text.length() ? text.charAt(at) : END;
  }

  final IllegalArgumentException expected(String what) {
    return new IllegalArgumentException("expected " + what + " at offset " + position);
  }
}
