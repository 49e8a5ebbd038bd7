package dev.prodigram.cli.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads C's escapes, and writes Java's. */
public final class Escapes {
  private static final Pattern C_ESCAPE =
      Pattern.compile(
          "\\\\(?:([0-7]{1,3})|(x\\p{XDigit}{1,6}|u\\p{XDigit}{4}|U00\\p{XDigit}{6})|(.))");

  private Escapes() {}

  /** The text that the inside of a C literal stands for. */
  public static String decode(String escaped) {
    return C_ESCAPE
        .matcher(escaped)
        .replaceAll(
            match -> {
              int code;
              if (match.group(1) != null) {
                code = Integer.parseInt(match.group(1), 8);
              } else if (match.group(2) != null) {
                code = Integer.parseInt(match.group(2).substring(1), 16);
              } else {
                int letter = "abfnrtv".indexOf(match.group(3));
                code =
                    letter < 0 ? match.group(3).codePointAt(0) : "\7\b\f\n\r\t\13".charAt(letter);
              }
              return Matcher.quoteReplacement(
                  Character.isValidCodePoint(code) ? Character.toString(code) : match.group());
            });
  }

  /** The text as a literal in ASCII, for Java, JavaScript, JSON or a production. */
  public static String quote(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      int letter = "\b\f\n\r\t".indexOf(character);
      if (character == quote || character == '\\') {
        literal.append('\\').append(character);
      } else if (letter >= 0) {
        literal.append('\\').append("bfnrt".charAt(letter));
      } else if (character < ' ' || character > '~') {
        literal.append(String.format("\\u%04X", (int) character));
      } else {
        literal.append(character);
      }
    }
    return literal.append(quote).toString();
  }
}
