package frozen.v0_1_0;

import dev.prodigram.Comment;
import dev.prodigram.Format;
import dev.prodigram.Grammar;
import dev.prodigram.Printable;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.Walkable;
import dev.prodigram.runtime.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Coded states, phrase methods, comments, spans, lists and every conversion. */
@Grammar
@Printable
@Walkable
@Comment(open = "#")
@Comment(open = "(*", close = "*)", nested = true)
@Production("entries*")
record Data(List<Entry> entries) {
  @Token static final String KEY = "[a-z]+";

  @Production("key:KEY '=' value ';'")
  record Entry(String key, Value value) {}

  sealed interface Value {}

  @Token("[0-9]+")
  record Whole(int value) implements Value {}

  @Token("(?<text>[0-9]+)L")
  record Wide(long value) implements Value {}

  @Token("[0-9]+\\.[0-9]+")
  record Real(double value) implements Value {}

  @Token("(?<text>[0-9]+)N")
  record Huge(BigInteger value) implements Value {}

  @Token("\\$(?<text>[0-9]+\\.[0-9]+)")
  record Money(BigDecimal value) implements Value {}

  @Token("\"(?<text>([^\"\\\\\\n]|\\\\.)*)\"")
  record Text(String text) implements Value {}

  @Production("'[' items* % ',' ']'")
  record Row(List<Value> items) implements Value {}

  @Format(indent = "entries")
  @Production("'{' entries* '}'")
  record Table(List<Entry> entries) implements Value {}

  @Production("'<' (names:KEY | '+' values)* '>'")
  record Mixed(List<String> names, List<Value> values) implements Value {}

  @Production("'@' name:KEY (':' fallback)? sure:'!'? '@'")
  record Link(String name, Optional<Value> fallback, boolean sure, Span span) implements Value {}

  enum Truth implements Value {
    @Production("'yes'")
    YES,
    @Production("'no'")
    NO
  }
}
