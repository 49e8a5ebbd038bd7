package dev.prodigram.samples.json;

import dev.prodigram.Format;
import dev.prodigram.Grammar;
import dev.prodigram.Inverse;
import dev.prodigram.Printable;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.Walkable;
import java.util.List;

/**
 * A JSON value, by RFC 8259. The section numbers below are the RFC's.
 *
 * <pre>
 * Json value = JsonParser.parse("[1, true, null]");
 * </pre>
 */
@Grammar(skip = "[ \\t\\n\\r]") // Section 2 allows less white space than the default does.
@Printable
@Walkable
public sealed interface Json {
  /** Section 3: each constant is written as its name in lower case. */
  enum Literal implements Json {
    FALSE,
    NULL,
    TRUE
  }

  /** Section 4. Members keep their order, and a name may repeat. */
  @Format(indent = "members")
  @Production("'{' members* % ',' '}'")
  record JsonObject(List<Member> members) implements Json {}

  @Production("name ':' value")
  record Member(String name, Json value) {}

  /** Section 5. */
  @Production("'[' elements* % ',' ']'")
  record JsonArray(List<Json> elements) implements Json {}

  String INTEGER = "(0|[1-9][0-9]*)";
  String FRACTION = "(\\.[0-9]+)";
  String EXPONENT = "([eE][+-]?[0-9]+)";

  /** Section 6. */
  @Token(value = "-?" + INTEGER + FRACTION + "?" + EXPONENT + "?", name = "number")
  record JsonNumber(double value) implements Json {}

  String UNESCAPED = "[^\"\\\\\\x00-\\x1F]";
  String ESCAPE = "\\\\([\"\\\\/bfnrt]|u[0-9A-Fa-f]{4})";

  /** Section 7. */
  @Production("value")
  record JsonString(String value) implements Json {}

  /** Decodes the text between a string's quotes. Every {@code String} above is one of these. */
  @Token("\"(?<text>(" + UNESCAPED + "|" + ESCAPE + ")*)\"")
  static String string(String text) {
    return text.indexOf('\\') < 0 ? text : unescape(text);
  }

  /** Escapes what must be escaped, and any half of a surrogate pair, which UTF-8 cannot hold. */
  @Inverse("string")
  static String escape(String value) {
    var text = new StringBuilder(value.length());
    value
        .codePoints()
        .forEach(
            c -> {
              int shortEscape = "\"\\\b\f\n\r\t".indexOf(c);
              if (shortEscape >= 0) {
                text.append('\\').append("\"\\bfnrt".charAt(shortEscape));
              } else if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
                text.append("\\u%04x".formatted(c));
              } else {
                text.appendCodePoint(c);
              }
            });
    return text.toString();
  }

  private static String unescape(String text) {
    var decoded = new StringBuilder(text.length());
    int from = 0;
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', from)) {
      char kind = text.charAt(at + 1);
      decoded.append(text, from, at);
      from = at + (kind == 'u' ? 6 : 2);
      decoded.append(
          switch (kind) {
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'u' -> (char) Integer.parseInt(text, at + 2, from, 16);
            default -> kind;
          });
    }
    return decoded.append(text, from, text.length()).toString();
  }
}
