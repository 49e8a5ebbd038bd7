package dev.prodigram.benchmarks.json;

import dev.prodigram.samples.json.Json;
import java.util.ArrayList;
import java.util.List;

/** A recursive-descent parser that checks all of RFC 8259, with no token objects. */
final class HandWrittenJson extends JsonScanner {
  private HandWrittenJson(String text) {
    super(text);
  }

  static Json parse(String text) {
    var parser = new HandWrittenJson(text);
    Json value = parser.value();
    if (parser.peekToken() != END) {
      throw parser.expected("the end of input");
    }
    return value;
  }

  private Json value() {
    return switch (peekToken()) {
      case '{' -> object();
      case '[' -> array();
      case '"' -> new Json.JsonString(string());
      case 't' -> literal("true", Json.Literal.TRUE);
      case 'f' -> literal("false", Json.Literal.FALSE);
      case 'n' -> literal("null", Json.Literal.NULL);
      default -> new Json.JsonNumber(number());
    };
  }

  private Json literal(String spelling, Json value) {
    word(spelling);
    return value;
  }

  private Json object() {
    expect('{');
    if (accept('}')) {
      return new Json.JsonObject(List.of());
    }
    List<Json.Member> members = new ArrayList<>();
    do {
      String name = string();
      expect(':');
      members.add(new Json.Member(name, value()));
    } while (accept(','));
    expect('}');
    return new Json.JsonObject(members);
  }

  private Json array() {
    expect('[');
    if (accept(']')) {
      return new Json.JsonArray(List.of());
    }
    List<Json> elements = new ArrayList<>();
    do {
      elements.add(value());
    } while (accept(','));
    expect(']');
    return new Json.JsonArray(elements);
  }
}
