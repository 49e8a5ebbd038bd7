package dev.prodigram.runtime;

import dev.prodigram.runtime.Driver.Mode;
import org.jspecify.annotations.Nullable;

/**
 * One use of a parser on one source: puts the right supply of tokens and the right mode together.
 */
record Session(Tables tables, Machine machine, Source source, Options options) {

  Session on(Source other) {
    return new Session(tables, machine, other, options);
  }

  /** Finishes the parse that the machine has begun. */
  @Nullable Object finishParse() {
    // A listener must not hear of moves that prove wrong.
    Mode mode = options.listener() == null ? Mode.QUICK : Mode.EXACT;
    Lexer lexer = lexer();
    lexer.remembers = mode == Mode.QUICK;
    Driver driver = new Driver(this, laidOut(lexer), mode, machine.stack, machine.items);
    if (driver.run()) {
      return driver.result();
    }
    lexer.reset(source.begin(), null);
    driver(laidOut(lexer), Mode.SILENT).run();
    throw new AssertionError("a text that failed to parse has parsed");
  }

  Lexer lexer() {
    return new Lexer(tables, machine, source, options.maxTokenLength());
  }

  Tokens laidOut(Lexer lexer) {
    LayoutTable layout = tables.tokens.layout;
    return layout == null ? lexer : Layout.over(lexer, tables.tokens, layout, source);
  }

  Driver driver(Tokens tokens, Mode mode) {
    return new Driver(this, tokens, mode);
  }
}
