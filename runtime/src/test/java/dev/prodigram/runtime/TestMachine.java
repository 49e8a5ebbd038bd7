package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.TestGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Runs a {@link TestGrammar}. A node's value is its parts in brackets, or else its only part. */
public final class TestMachine extends Machine {
  private final Tables tables;
  private final Function<Cursor, String> cursorMethod;

  private TestMachine(Tables tables, Function<Cursor, String> cursorMethod) {
    this.tables = tables;
    this.cursorMethod = cursorMethod;
  }

  public static Parser<String> of(String... rules) {
    return of(cursor -> "", rules);
  }

  /** The function is the method of every token that has a cursor. */
  public static Parser<String> of(Function<Cursor, String> cursorMethod, String... rules) {
    Tables tables = new Tables(1, TestGrammar.pack(rules));
    return parser(() -> new TestMachine(tables, cursorMethod));
  }

  public static Session session(Parser<?> parser, String text) {
    return parser.session(Source.of(text));
  }

  @Override
  protected Tables tables() {
    return tables;
  }

  @Override
  protected Object readOn(int kind, long token, Cursor cursor) {
    return cursorMethod.apply(cursor);
  }

  @Override
  protected void build(int rule, int base, long range) {
    GrammarTable grammar = tables.unpacked.outline();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < tables.unpacked.rules.length[rule]; i++) {
      int symbol = grammar.symbols[grammar.firstItem[rule] + i];
      boolean isText =
          symbol < grammar.literals.length && !tables.unpacked.tokens.bringValues.get(symbol);
      parts.add(isText ? toText(token(base + i), 0, 0) : String.valueOf(value(base + i)));
    }
    setValue(base, parts.size() == 1 ? parts.get(0) : "[" + String.join(" ", parts) + "]");
  }
}
