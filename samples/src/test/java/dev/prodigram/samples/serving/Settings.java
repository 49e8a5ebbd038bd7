package dev.prodigram.samples.serving;

import dev.prodigram.Comment;
import dev.prodigram.Grammar;
import dev.prodigram.NoSkip;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Cursor;
import java.math.BigInteger;
import java.util.List;

/** A grammar in which a line break is a token in some places, and ends no string. */
@Grammar
@Comment(open = "#")
@Precedence({"left '||'", "left '&&'"})
@Production("entries* %% BREAK")
record Settings(List<Entry> entries) {
  @Token static final String NAME = "[a-z]+";
  @Token static final String BREAK = "\\r?\\n";

  sealed interface Entry {}

  @Production("name:NAME '=' value")
  record Setting(String name, Value value) implements Entry {}

  @Production("names:NAME+ '{' entries* %% BREAK '}'")
  record Section(List<String> names, List<Entry> entries) implements Entry {}

  sealed interface Value {}

  @Token("[0-9]+")
  record Num(BigInteger value) implements Value {}

  enum Switch implements Value {
    ON,
    OFF
  }

  @Production("left operator:('||' | '&&') right")
  record Logic(Value left, String operator, Value right) implements Value {}

  @Production("'[' values* % ',' ']'")
  record Row(List<Value> values) implements Value {}

  @NoSkip
  @Production("'\"' (parts:TEXT | holes)* '\"'")
  record Text(List<String> parts, List<Hole> holes) implements Value {}

  @Production("'{' value '}'")
  record Hole(Value value) {}

  @Token static final String TEXT = "[^\"{\\r\\n]+";

  @Token(value = "<<", name = "quotation")
  static Value quotation(Cursor cursor) {
    return new Text(List.of(cursor.readUntil(">>")), List.of());
  }
}
