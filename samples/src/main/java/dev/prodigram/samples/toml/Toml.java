package dev.prodigram.samples.toml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;

/**
 * A TOML value, by version 1.0.0 of the specification.
 *
 * <pre>
 * Toml server = TomlParser.parse("[server]\nport = 8080").entries().get("server");
 * </pre>
 */
@Grammar(start = Toml.Table.class, startRule = "document", skip = "[ \\t]")
public sealed interface Toml {
  @Production("document = NEWLINE* (expressions (NEWLINE+ expressions)* NEWLINE*)?")
  static Table document(List<Expression> expressions, Span span) {
    Source source = span.source();
    // The runtime reads UTF-16 by its byte-order mark, but TOML does not allow it.
    if (source.text().startsWith("\uFEFF") && !source.charset().orElse(UTF_8).equals(UTF_8)) {
      throw new ActionException(source.span(0, 0), "TOML must be UTF-8; save the file as that");
    }
    return TableBuilder.build(expressions);
  }

  @Token(name = "line break")
  String NEWLINE = "\\r?\\n";

  /** Any Unicode scalar value but a control character. A tab does not count as one. */
  String PRINTABLE = "[\\t\\x20-\\x7E\\x80-\\x{D7FF}\\x{E000}-\\x{10FFFF}]";

  @Token(skip = true, name = "comment")
  String COMMENT = "#" + PRINTABLE + "*";

  // Key/value pairs and tables

  /** A line of a document. Lines are folded into tables, so no value holds one. */
  sealed interface Expression {}

  @Production("key '=' value")
  record Pair(Key key, Toml value) implements Expression {}

  @Production("'[' key ']'")
  record TableHeader(Key key) implements Expression {}

  @Production("'[[' key ']]'")
  record ArrayHeader(Key key) implements Expression {}

  @Production("names+ % '.'")
  record Key(List<Name> names, Span span) {}

  @Token(name = "key")
  String BARE_KEY = "[A-Za-z0-9_-]+";

  @Production("text:BARE_KEY | text:basicString | text:literalString")
  record Name(String text, Span span) {}

  record Table(Map<String, Toml> entries) implements Toml {}

  @Production("'{' pairs* % ',' '}'")
  static Table inlineTable(List<Pair> pairs) {
    return TableBuilder.build(pairs);
  }

  // Arrays

  @Production("'[' NEWLINE* (values NEWLINE* (',' NEWLINE* values NEWLINE*)* (',' NEWLINE*)?)? ']'")
  record Array(List<Toml> values) implements Toml {}

  // Strings

  @Production("value")
  record Text(String value) implements Toml {}

  String HEX = "[0-9A-Fa-f]";
  String ESCAPE = "\\\\([btnfr\"\\\\]|u" + HEX + "{4}|U" + HEX + "{8})";
  String BASIC = "([" + PRINTABLE + "&&[^\"\\\\]]|" + ESCAPE + ")";
  String LITERAL = "[" + PRINTABLE + "&&[^']]";
  String BASIC_LINES = "(" + BASIC + "|(\\\\[ \\t]*)?" + NEWLINE + ")";
  String LITERAL_LINES = "(" + LITERAL + "|" + NEWLINE + ")";

  @Token(value = "\"(?<text>" + BASIC + "*)\"", name = "string")
  static String basicString(String text) {
    return Strings.unescape(text);
  }

  @Token(value = "\"{3}(?<text>(\"{0,2}" + BASIC_LINES + ")*\"{0,2})\"{3}", name = "string")
  static String multilineBasicString(String text) {
    return Strings.unescape(Strings.lines(text));
  }

  @Token(value = "'(?<text>" + LITERAL + "*)'", name = "string")
  static String literalString(String text) {
    return text;
  }

  @Token(value = "'{3}(?<text>('{0,2}" + LITERAL_LINES + ")*'{0,2})'{3}", name = "string")
  static String multilineLiteralString(String text) {
    return Strings.lines(text);
  }

  // Numbers and booleans

  record Int(long value) implements Toml {}

  record Real(double value) implements Toml {}

  enum Bool implements Toml {
    FALSE,
    TRUE
  }

  String DECIMAL = "[+-]?(0|[1-9](_?[0-9])*)";
  String PREFIXED = "0x" + HEX + "(_?" + HEX + ")*|0o[0-7](_?[0-7])*|0b[01](_?[01])*";
  String FRACTION = "(\\.[0-9](_?[0-9])*)";
  String EXPONENT = "([eE][+-]?[0-9](_?[0-9])*)";
  String FINITE = DECIMAL + "(" + EXPONENT + "|" + FRACTION + EXPONENT + "?)";

  @Token(DECIMAL + "|" + PREFIXED)
  static Int integer(String text) {
    return new Int(Numbers.integer(text));
  }

  @Token(value = FINITE + "|[+-]?(inf|nan)", name = "float")
  static Real real(String text) {
    return new Real(Numbers.real(text));
  }

  // Dates and times

  /** The offset is no {@code ZoneOffset}, which ends at 18 hours where TOML's goes on to 23:59. */
  record Moment(LocalDateTime local, Duration offset) implements Toml {}

  record DateTime(LocalDateTime value) implements Toml {}

  record Date(LocalDate value) implements Toml {}

  record Time(LocalTime value) implements Toml {}

  String DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2}";
  String TIME = "[0-9]{2}:[0-9]{2}:[0-9]{2}(\\.[0-9]+)?";
  String OFFSET = "([Zz]|[+-][0-9]{2}:[0-9]{2})";

  @Token(value = DATE + "[Tt ]" + TIME + OFFSET, name = "date-time")
  static Moment offsetDateTime(String text) {
    return Times.moment(text);
  }

  @Token(value = DATE + "[Tt ]" + TIME, name = "date-time")
  static DateTime localDateTime(String text) {
    return new DateTime(Times.dateTime(text));
  }

  @Token(value = DATE, name = "date")
  static Date localDate(String text) {
    return new Date(Times.date(text));
  }

  @Token(value = TIME, name = "time")
  static Time localTime(String text) {
    return new Time(Times.time(text));
  }
}
