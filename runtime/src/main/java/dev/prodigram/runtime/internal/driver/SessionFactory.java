package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.lr.SemanticActions;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.function.Supplier;

/** A grammar with its settings: what the engines have in place of a public parser. */
public record SessionFactory(Supplier<SemanticActions> actions, Settings options) {
  /** The grammar's tables, which are unpacked when they are first asked for. */
  public ParseTables tables() {
    return actions.get().tables();
  }

  public Session session(Source source) {
    if (source.text().length() > options.maxInputLength()) {
      throw Failures.tooLong(source, "the input", options.maxInputLength());
    }
    SemanticActions fresh = actions.get();
    return new Session(fresh.tables(), fresh, source, options);
  }

  /** Refuses a grammar whose cursors can keep state in fields, and so cannot serve that user. */
  public void requireStateless(String user) {
    if (actions.get().hasCursorState()) {
      throw new UnsupportedOperationException(
          user
              + " may read a token twice or not at all, so a method that takes a Cursor must keep its state with Cursor.setState, and not in fields. Make each such method of this grammar static.");
    }
  }
}
