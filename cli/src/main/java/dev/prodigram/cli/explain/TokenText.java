package dev.prodigram.cli.explain;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.runtime.Source;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a text in which each token stands as its name or as its spelling. */
final class TokenText {
  private static final int LONGEST_QUOTE = 40;

  private final Source source;
  private final String text;
  private final Map<String, Terminal> words = new LinkedHashMap<>();
  private Terminal token = Terminal.END;
  private int start;
  private int end;

  TokenText(Grammar grammar, Source source) throws RejectedException {
    this.source = source;
    this.text = source.text();
    grammar.terminals().stream().skip(1).forEach(it -> words.put(it.name(), it));
    for (Lexicon.Token spelled : grammar.lexicon().tokens()) {
      if (spelled.spelling() instanceof Lexicon.Literal literal) {
        words.putIfAbsent(literal.text(), spelled.terminal());
      }
    }
    end = text.startsWith("\uFEFF") ? 1 : 0;
    advance();
  }

  Terminal token() {
    return token;
  }

  /** Moves on to the longest name or spelling that does not end inside a word. */
  void advance() throws RejectedException {
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    start = end;
    token = Terminal.END;
    words.forEach(
        (word, terminal) -> {
          int after = start + word.length();
          if (after > end
              && text.startsWith(word, start)
              && !(isInWord(after - 1) && isInWord(after))) {
            token = terminal;
            end = after;
          }
        });
    if (end == start && start < text.length()) {
      String rest = text.substring(start, Math.min(text.length(), start + LONGEST_QUOTE));
      throw rejection(Messages.unknownToken(rest.split("\\s", 2)[0]));
    }
  }

  RejectedException rejection(String reason) {
    return new RejectedException(source.span(start, end), reason);
  }

  private boolean isInWord(int at) {
    return at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
  }
}
