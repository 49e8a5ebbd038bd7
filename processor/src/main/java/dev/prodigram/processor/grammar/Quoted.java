package dev.prodigram.processor.grammar;

import dev.prodigram.processor.notation.Notation;
import dev.prodigram.processor.notation.NotationException;
import dev.prodigram.processor.notation.NotationParser;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Range;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.List;

/** The string of an annotation, for messages that point into it. */
record Quoted(String text, Origin origin) {
  private static final int CONTEXT = 60;

  Mistake mistake(Code code, String headline) {
    return new Mistake(code, origin, headline + "\n  " + excerpt(0, 2 * CONTEXT));
  }

  Mistake mistake(Code code, String headline, int offset) {
    int from = Math.max(0, offset - CONTEXT);
    int column = excerpt(from, offset).length() - (offset < text.length() ? "...".length() : 0);
    String lines =
        headline + "\n  " + excerpt(from, offset + CONTEXT) + "\n  " + " ".repeat(column) + "^";
    return new Mistake(new Problem(code, origin, lines).at(new Range(text, offset, end(offset))));
  }

  /** Where the word or the character at the offset ends. */
  private int end(int offset) {
    int end = offset;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end == offset && end < text.length() ? text.offsetByCodePoints(end, 1) : end;
  }

  /** Parses the string as a row of symbols. */
  List<Term.Symbol> symbols() {
    try {
      return NotationParser.parseSymbols(text);
    } catch (NotationException e) {
      throw mistake(Code.BAD_NOTATION, e.reason(), e.offset());
    }
  }

  /** Parses the string as a production. */
  Notation notation() {
    try {
      return NotationParser.parse(text);
    } catch (NotationException e) {
      throw mistake(Code.BAD_NOTATION, e.reason(), e.offset());
    }
  }

  /** Compiles a regex that stands in the string at the offset. */
  Regex regex(String source, int offset, boolean ignoreCase) {
    try {
      return RegexCompiler.compile(source, ignoreCase);
    } catch (RegexException e) {
      throw mistake(
          e.tooLarge() ? Code.TOO_LARGE : Code.BAD_REGEX,
          String.valueOf(e.getMessage()),
          offset + Math.max(0, Math.min(e.offset(), source.length())));
    }
  }

  private String excerpt(int from, int to) {
    String part = text.substring(from, Math.min(to, text.length())).replaceAll("\\p{Cntrl}", " ");
    return (from > 0 ? "..." : "") + part + (to < text.length() ? "..." : "");
  }
}
