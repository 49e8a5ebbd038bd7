package dev.prodigram.runtime;

import dev.prodigram.runtime.Driver.Mode;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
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

  @Nullable Object parse(Iterator<Lexeme> lexemes) {
    Driver driver = driver(new SuppliedTokens(tables.tokens, source, lexemes), Mode.EXACT);
    driver.run();
    return driver.result();
  }

  List<Lexeme> tokenize(boolean withSkipped) {
    Lexer lexer = lexer();
    Transcript transcript = new Transcript(laidOut(lexer), tables.tokens, source);
    lexer.transcript = withSkipped ? transcript : null;
    driver(transcript, Mode.SILENT).run();
    return Collections.unmodifiableList(transcript.lexemes);
  }

  Lexer lexer() {
    return new Lexer(tables, machine, source, options.maxTokenLength());
  }

  Tokens laidOut(Lexer lexer) {
    LayoutTable layout = tables.tokens.layout;
    return layout == null ? lexer : new Layout(tables.tokens, layout, lexer, source);
  }

  Driver driver(Tokens tokens, Mode mode) {
    return new Driver(this, tokens, mode);
  }
}
