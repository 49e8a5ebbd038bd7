package dev.prodigram.cli.lex;

import java.util.List;
import java.util.Map;

/**
 * The rules of a Lex file or a Jison lexer, in order.
 *
 * @param macros each still in the file's own syntax
 */
public record Lexer(
    Syntax syntax,
    Map<String, String> macros,
    List<Entry> rules,
    Routines routines,
    boolean ignoreCase,
    Notes notes) {
  /** The pattern that stands for the end of input. */
  public static final String END = "<<EOF>>";

  /** Whose regular expressions the patterns are. */
  public enum Syntax {
    LEX,
    JAVASCRIPT,
    /** JavaScript's, with Lex's strings and trailing context. */
    JISON;

    /** That of a file of Lex rules with this name. */
    public static Syntax of(String fileName) {
      return fileName.endsWith(".jisonlex") ? JISON : LEX;
    }

    boolean isQuote(char character) {
      return (character == '"' && this != JAVASCRIPT) || (character == '\'' && this == JISON);
    }
  }

  /**
   * One rule as written.
   *
   * @param conditions the start conditions that it names
   */
  public record Entry(int line, List<String> conditions, String pattern, String action) {
    boolean isInitial() {
      return conditions.isEmpty() || conditions.contains("INITIAL") || conditions.contains("*");
    }
  }
}
