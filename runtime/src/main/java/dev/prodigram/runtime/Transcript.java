package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Passes tokens on, and writes each down. */
final class Transcript extends Tokens {
  private final List<Lexeme> lexemes = new ArrayList<>();

  private final Tokens inner;
  private final TokenTable table;
  private final Source source;

  private Transcript(Tokens inner, TokenTable table, Source source) {
    this.inner = inner;
    this.table = table;
    this.source = source;
  }

  static List<Lexeme> of(Session session, boolean withSkipped) {
    Lexer lexer = session.lexer();
    Transcript transcript =
        new Transcript(session.laidOut(lexer), session.tables().tokens, session.source());
    lexer.transcript = withSkipped ? transcript : null;
    session.driver(transcript, Driver.Mode.SILENT).run();
    return Collections.unmodifiableList(transcript.lexemes);
  }

  /** The words of a mended text, and what lies between them. */
  static List<Lexeme> of(List<InputWord> mended, Words words) {
    Transcript transcript = new Transcript(words.lexer, words.tables.tokens, words.source);
    int at = words.source.begin();
    for (InputWord word : mended) {
      transcript.skip(words.lexer, at, word.start());
      at = word.end();
      if (word.role() != InputWord.Role.MADE_UP) {
        boolean isRead = word.role() == InputWord.Role.READ;
        String name = isRead ? transcript.table.names[word.kind()] : "error";
        Object value = word.isBroken() ? null : word.value();
        transcript.lexemes.add(
            new Lexeme(name, words.source.span(word.start(), at), value, !isRead));
      }
    }
    transcript.skip(words.lexer, at, words.source.text().length());
    return Collections.unmodifiableList(transcript.lexemes);
  }

  private void skip(Lexer lexer, int from, int to) {
    for (int at = from; at < to; at = lexer.end) {
      lexer.end = at;
      int kind = lexer.step(Context.CLOSED, true, true);
      // A line break that indentation has passed over may match nothing.
      lexer.end = kind == NONE ? at + 1 : Math.min(to, lexer.end);
      skipped(kind == NONE ? TokenTable.SKIP : table.names[kind], at, lexer.end);
    }
  }

  @Override
  int next(Context context, boolean exact) {
    int token = inner.next(context, exact);
    copy(inner);
    if (token > TokenTable.END) {
      lexemes.add(new Lexeme(table.names[token], source.span(start, end), value, false));
    }
    return token;
  }

  /** Writes skipped text down. A run of white space is one lexeme. */
  void skipped(String name, int from, int to) {
    Lexeme last = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
    int first = from;
    if (last != null
        && last.isSkipped()
        && name.equals(TokenTable.SKIP)
        && last.name().equals(name)) {
      first = lexemes.remove(lexemes.size() - 1).span().start();
    }
    lexemes.add(new Lexeme(name, source.span(first, to), null, true));
  }

  @Override
  SyntaxException unexpected(BitSet expected) {
    return inner.unexpected(expected);
  }
}
