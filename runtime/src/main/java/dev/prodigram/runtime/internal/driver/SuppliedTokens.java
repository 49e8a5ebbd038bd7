package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.Expectation;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lex.UnexpectedText;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Display;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tokens of the user's own lexer. */
public final class SuppliedTokens extends TokenSource {
  private final TokenTable table;
  private final Source source;
  private final Iterator<Lexeme> lexemes;
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private String found = "";

  private SuppliedTokens(TokenTable table, Source source, Iterator<Lexeme> lexemes) {
    this.table = table;
    this.source = source;
    this.lexemes = lexemes;
    for (int token = 1; token < table.terminals; token++) {
      byName.computeIfAbsent(table.names[token], name -> new ArrayList<>()).add(token);
    }
  }

  public static @Nullable Object parse(Session session, Iterator<Lexeme> lexemes) {
    TokenSource tokens = new SuppliedTokens(session.tables().tokens, session.source(), lexemes);
    Driver driver = session.driver(tokens, Driver.Mode.EXACT);
    driver.run();
    return driver.result();
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    while (lexemes.hasNext()) {
      Lexeme lexeme = lexemes.next();
      if (!lexeme.isSkipped()) {
        return take(lexeme, context);
      }
    }
    start = source.text().length();
    end = start;
    found = table.names[TokenTable.END];
    return context.fit(TokenTable.END) == LexerContext.Fit.NO ? NONE : TokenTable.END;
  }

  private int take(Lexeme lexeme, LexerContext context) {
    Span span = lexeme.span();
    if (!span.source().text().equals(source.text()) || span.start() < end) {
      throw new IllegalArgumentException(
          "the lexeme " + lexeme + " is not in the source after the one before it");
    }
    afterGap = span.start() > end;
    start = span.start();
    end = span.end();
    found = Display.bounded(lexeme.name());
    for (int token : named(lexeme)) {
      LexerContext.Fit fit = context.fit(token);
      if (fit == LexerContext.Fit.FREE || (fit == LexerContext.Fit.GLUED && !afterGap)) {
        value = lexeme.value().orElseGet(() -> table.external.get(token) ? span.text() : null);
        return token;
      }
    }
    return NONE;
  }

  private List<Integer> named(Lexeme lexeme) {
    String name = lexeme.name();
    List<Integer> tokens = byName.get(name);
    if (tokens != null) {
      return tokens;
    }
    if (name.length() > 2 && name.startsWith("'") && name.endsWith("'")) {
      // It may be a literal in another case, or with a character that names show escaped.
      return IntStream.of(table.endings[table.literalCell(name, 1, name.length() - 1)])
          .boxed()
          .toList();
    }
    return List.of();
  }

  @Override
  public SyntaxException unexpected(Expectation expected) {
    return UnexpectedText.error(table, source.span(start, end), found, found, expected, "");
  }
}
