package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Accessor;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Passes tokens on, and writes each down. */
public final class Tokenizer extends TokenSource implements Lexer.SkipListener {
  private final List<Lexeme> lexemes = new ArrayList<>();

  private final TokenSource inner;
  private final TokenTable table;
  private final Source source;

  private Tokenizer(TokenSource inner, TokenTable table, Source source) {
    this.inner = inner;
    this.table = table;
    this.source = source;
  }

  public static List<Lexeme> of(Session session, boolean withSkipped) {
    Lexer lexer = session.lexer();
    Tokenizer transcript =
        new Tokenizer(session.laidOut(lexer), session.tables().tokens, session.source());
    lexer.transcript = withSkipped ? transcript : null;
    session.driver(transcript, Driver.Mode.SILENT).run();
    return Collections.unmodifiableList(transcript.lexemes);
  }

  /** The words of a mended text, and what lies between them. */
  public static List<Lexeme> of(List<Token> mended, Session session, Lexer lexer) {
    Source source = session.source();
    Tokenizer transcript = new Tokenizer(lexer, session.tables().tokens, source);
    int at = Sources.begin(source);
    for (Token word : mended) {
      transcript.skip(lexer, at, word.start());
      at = word.end();
      if (word.role() != Token.Role.MADE_UP) {
        boolean isRead = word.role() == Token.Role.READ;
        String name = isRead ? transcript.table.names[word.kind()] : "error";
        Object value = word.isBroken() ? null : word.value();
        transcript.lexemes.add(
            Accessor.get().lexeme(name, source.span(word.start(), at), value, !isRead));
      }
    }
    transcript.skip(lexer, at, source.text().length());
    return Collections.unmodifiableList(transcript.lexemes);
  }

  private void skip(Lexer lexer, int from, int to) {
    for (int at = from; at < to; at = lexer.end) {
      lexer.end = at;
      int kind = lexer.step(LexerContext.CLOSED, true, true);
      // A line break that indentation has passed over may match nothing.
      lexer.end = kind == NONE ? at + 1 : Math.min(to, lexer.end);
      skipped(kind == NONE ? TokenTable.SKIP : table.names[kind], at, lexer.end);
    }
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    int token = inner.next(context, exact);
    copy(inner);
    if (token > TokenTable.END) {
      lexemes.add(Accessor.get().lexeme(table.names[token], source.span(start, end), value, false));
    }
    return token;
  }

  /** Writes skipped text down. A run of white space is one lexeme. */
  @Override
  public void skipped(String name, int from, int to) {
    Lexeme last = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
    int first = from;
    if (last != null
        && last.isSkipped()
        && name.equals(TokenTable.SKIP)
        && last.name().equals(name)) {
      first = lexemes.remove(lexemes.size() - 1).span().start();
    }
    lexemes.add(Accessor.get().lexeme(name, source.span(first, to), null, true));
  }

  @Override
  public SyntaxException unexpected(BitSet expected) {
    return inner.unexpected(expected);
  }
}
