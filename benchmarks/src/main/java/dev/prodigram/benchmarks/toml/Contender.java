package dev.prodigram.benchmarks.toml;

import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.prodigram.samples.toml.TomlParser;
import java.io.IOException;
import java.util.Locale;
import org.tomlj.Toml;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlVersion;

/** The parsers that are timed. Each builds its own tree from a string, and throws on bad syntax. */
enum Contender {
  PRODIGRAM,
  JACKSON,
  TOMLJ;

  /** By default it leaves dates as text, which is less work than the others do. */
  private static final TomlMapper MAPPER = new TomlMapper();

  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withVersion(TomlVersion.V1_0_0);

  Object parse(String text) throws IOException {
    return switch (this) {
      case PRODIGRAM -> TomlParser.parse(text);
      case JACKSON -> MAPPER.readTree(text);
      case TOMLJ -> {
        TomlParseResult result = Toml.parse(text, OPTIONS);
        if (result.hasErrors()) {
          throw result.errors().get(0);
        }
        yield result;
      }
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
