package dev.prodigram.benchmarks.json;

import dev.prodigram.benchmarks.json.javacc.JavaccJson;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonParser;
import java.io.StringReader;
import java.util.Locale;

/** The parsers that are compared. */
enum Contender {
  PRODIGRAM,
  HANDWRITTEN,
  JACKSON,
  JAVACC,
  ANTLR;

  Json parse(String text) throws Exception {
    return switch (this) {
      case PRODIGRAM -> JsonParser.parse(text);
      case HANDWRITTEN -> HandWrittenJson.parse(text);
      case JACKSON -> JacksonJson.parse(text);
      case JAVACC -> new JavaccJson(new StringReader(text)).document();
      case ANTLR -> AntlrJson.parse(text);
    };
  }

  static Contender named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
