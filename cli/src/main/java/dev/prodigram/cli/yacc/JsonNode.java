package dev.prodigram.cli.yacc;

import dev.prodigram.Comment;
import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.cli.text.Escapes;
import dev.prodigram.runtime.Span;
import java.util.List;

/** A JSON value that knows its place. Jison allows comments. */
@Grammar
@Comment(open = "/*", close = "*/")
@Comment(open = "//")
sealed interface JsonNode {
  Span span();

  @Production("'{' members* % ',' '}'")
  record Members(List<Member> members, Span span) implements JsonNode {}

  @Production("key ':' value")
  record Member(Text key, JsonNode value) {}

  @Production("'[' elements* % ',' ']'")
  record Elements(List<JsonNode> elements, Span span) implements JsonNode {}

  @Token(
      value = "\"(?<text>([^\"\\\\\\r\\n]|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*)\"",
      name = "string")
  record Text(String escaped, Span span) implements JsonNode {
    String text() {
      return Escapes.decode(escaped);
    }
  }

  @Token(value = "true|false|null|-?[0-9][0-9.eE+-]*", name = "number, true, false or null")
  record Scalar(String text, Span span) implements JsonNode {}
}
