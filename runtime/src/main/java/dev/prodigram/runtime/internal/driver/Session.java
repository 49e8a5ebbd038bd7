package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Driver.Mode;
import dev.prodigram.runtime.internal.lex.LayoutLexer;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.lr.SemanticActions;
import dev.prodigram.runtime.internal.table.LayoutTable;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.Sources;
import org.jspecify.annotations.Nullable;

/**
 * One use of a parser on one source: puts the right supply of tokens and the right mode together.
 */
public record Session(
    ParseTables tables, SemanticActions actions, Source source, Settings options) {

  public Session on(Source other) {
    return new Session(tables, actions, other, options);
  }

  /** Finishes the parse that the machine has begun. */
  public @Nullable Object finishParse(ParseStack stack, ItemStack items) {
    // A listener must not hear of moves that prove wrong.
    Mode mode = options.listener() == null ? Mode.QUICK : Mode.EXACT;
    Lexer lexer = lexer();
    lexer.remembers = mode == Mode.QUICK;
    Driver driver = new Driver(this, laidOut(lexer), mode, stack, items);
    if (driver.run()) {
      return driver.result();
    }
    lexer.reset(Sources.begin(source), null);
    driver(laidOut(lexer), Mode.SILENT).run();
    throw new AssertionError("a text that failed to parse has parsed");
  }

  public Lexer lexer() {
    return new Lexer(tables, actions, source, options.maxTokenLength());
  }

  public TokenSource laidOut(Lexer lexer) {
    LayoutTable layout = tables.tokens.layout;
    return layout == null ? lexer : LayoutLexer.over(lexer, tables.tokens, layout, source);
  }

  public Driver driver(TokenSource tokens, Mode mode) {
    return new Driver(this, tokens, mode);
  }
}
