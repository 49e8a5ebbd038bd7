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
    // A cursor's method is user code, as a listener is, so a text that needs one can be read only
    // once.
    boolean once = tables.tokens.hasCursor || options.listener() != null;
    Driver driver =
        new Driver(
            this, laidOut(lexer()), once ? Mode.EXACT : Mode.QUICK, machine.stack, machine.items);
    if (driver.run()) {
      return driver.result();
    }
    driver(laidOut(lexer()), Mode.SILENT).run();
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
