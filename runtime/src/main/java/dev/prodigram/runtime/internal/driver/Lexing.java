package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.Sources;

/** A lexer on one source, and the source of tokens that adds the grammar's layout to it. */
public final class Lexing {
  public final ParseTables tables;
  public final Source source;
  public final Lexer lexer;
  public final TokenSource tokens;

  /** The token before the first. */
  public final Token origin;

  public Lexing(Session session) {
    this.tables = session.tables();
    this.source = session.source();
    this.lexer = session.lexer();
    this.tokens = session.laidOut(lexer);
    this.origin = Token.place(Sources.begin(source), tokens.mark());
  }
}
