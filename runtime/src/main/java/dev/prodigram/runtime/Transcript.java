package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Passes tokens on, and writes each down. */
final class Transcript extends Tokens {
  final List<Lexeme> lexemes = new ArrayList<>();

  private final Tokens inner;
  private final TokenTable table;
  private final Source source;

  Transcript(Tokens inner, TokenTable table, Source source) {
    this.inner = inner;
    this.table = table;
    this.source = source;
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
