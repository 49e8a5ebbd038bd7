package dev.prodigram.benchmarks.sql;

import dev.prodigram.samples.sql.SqlParser;
import java.util.Locale;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import net.sf.jsqlparser.parser.ParseException;

/** The parsers that are timed. Each builds its own tree from a string, and throws on bad syntax. */
enum Contender {
  PRODIGRAM,
  JSQLPARSER;

  Object parse(String text) throws ParseException {
    return switch (this) {
      case PRODIGRAM -> SqlParser.parse(text);
      // Its quick mode, called directly: the usual entry point hands over to a thread to time out.
      case JSQLPARSER ->
          CCJSqlParserUtil.newParser(text).withAllowComplexParsing(false).Statement();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
