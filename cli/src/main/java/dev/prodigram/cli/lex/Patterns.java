package dev.prodigram.cli.lex;

import dev.prodigram.cli.text.Escapes;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the patterns of Lex, Jison or JavaScript in Java's syntax, with macros expanded. */
record Patterns(Lexer lexer) {
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_DEPTH = 40;
  private static final Pattern MACRO = Pattern.compile("\\{([A-Za-z_][\\w-]*)}");
  private static final Pattern POSIX = Pattern.compile("\\[:(\\^?)(\\w+):]");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|.)");
  private static final List<String> CLASSES =
      List.of(
          "Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit".split(" "));

  String translate(String pattern) throws UntranslatableException {
    String regex = translate(pattern, 0);
    return lexer.ignoreCase() ? "(?i:" + regex + ")" : regex;
  }

  /** The end of the character, escape, string or class that begins here, or -1 if it has none. */
  static int endOfPiece(String text, int start, Lexer.Syntax syntax) {
    char first = text.charAt(start);
    boolean isLex = syntax == Lexer.Syntax.LEX;
    if (first != '[' && !syntax.isQuote(first)) {
      Matcher escape = ESCAPE.matcher(text).region(start, text.length());
      return escape.lookingAt() ? escape.end() : text.offsetByCodePoints(start, 1);
    }
    int at = start + (text.startsWith("[^", start) ? 2 : 1);
    // In Lex a bracket that comes first is a member.
    at += first == '[' && isLex && text.startsWith("]", at) ? 1 : 0;
    while (at < text.length() && text.charAt(at) != (first == '[' ? ']' : first)) {
      Matcher posix = POSIX.matcher(text).region(at, text.length());
      at =
          first == '[' && isLex && posix.lookingAt()
              ? posix.end()
              : at + (text.charAt(at) == '\\' ? 2 : 1);
    }
    return at < text.length() ? at + 1 : -1;
  }

  private String translate(String pattern, int depth) throws UntranslatableException {
    boolean isLex = lexer.syntax() == Lexer.Syntax.LEX;
    StringBuilder regex = new StringBuilder();
    String close = "";
    String previous = "";
    for (int at = 0, end; at < pattern.length(); at = end) {
      Matcher macro = MACRO.matcher(pattern).region(at, pattern.length());
      boolean isMacro = macro.lookingAt();
      end = isMacro ? macro.end() : endOfPiece(pattern, at, lexer.syntax());
      if (end < 0) {
        throw new UntranslatableException(Messages.notClosed(pattern.charAt(at)));
      }
      String piece = pattern.substring(at, end);
      if (isMacro) {
        regex.append(expand(macro.group(1), depth));
      } else if (piece.startsWith("[")) {
        regex.append(characterClass(piece));
      } else if (lexer.syntax().isQuote(piece.charAt(0))) {
        String text = literal(piece.substring(1, piece.length() - 1));
        boolean isRepeated = end < pattern.length() && "*+?{".indexOf(pattern.charAt(end)) >= 0;
        regex.append(isRepeated ? "(" + text + ")" : text);
      } else if (piece.equals("/") && lexer.syntax() != Lexer.Syntax.JAVASCRIPT) {
        boolean isNegated = !isLex && pattern.startsWith("!", end);
        end += isNegated ? 1 : 0;
        regex.insert(0, '(').append(isNegated ? ")(?!" : ")(?=");
        close = ")";
      } else if (!isLex) {
        regex.append(piece.equals("\\v") || piece.equals("\\0") ? literal(piece) : piece);
      } else if (piece.matches("[*+?]") && previous.matches("[*+?]")) {
        // To Java this would be a lazy or possessive repeat.
        regex.setCharAt(regex.length() - 1, piece.equals(previous) ? piece.charAt(0) : '*');
      } else {
        boolean isPlain =
            piece.startsWith("\\")
                || (piece.equals("^") && at > 0)
                || (piece.equals("$") && end < pattern.length());
        regex.append(isPlain ? literal(piece) : piece.equals(".") ? "[^\\n]" : piece);
      }
      previous = piece;
      if (regex.length() > MAX_LENGTH) {
        throw new UntranslatableException(Messages.tooLong(MAX_LENGTH));
      }
    }
    return regex + close;
  }

  private String expand(String name, int depth) throws UntranslatableException {
    String body = lexer.macros().get(name);
    if (body == null || depth == MAX_DEPTH) {
      throw new UntranslatableException(
          body == null ? Messages.unknownMacro(name) : Messages.endlessMacro(name));
    }
    String regex = translate(body, depth + 1);
    boolean isClass = body.startsWith("[") && endOfPiece(body, 0, lexer.syntax()) == body.length();
    return isClass ? regex : "(" + regex + ")";
  }

  private String characterClass(String piece) throws UntranslatableException {
    if (piece.equals("[^]")) {
      return "[\\s\\S]";
    }
    boolean isLex = lexer.syntax() == Lexer.Syntax.LEX;
    StringBuilder regex = new StringBuilder("[");
    for (int at = 1, end; at < piece.length() - 1; at = end) {
      Matcher posix = POSIX.matcher(piece).region(at, piece.length());
      if (isLex && posix.lookingAt()) {
        String name =
            CLASSES.stream()
                .filter(posix.group(2)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () -> new UntranslatableException(Messages.unknownClass(posix.group(2))));
        regex.append(posix.group(1).isEmpty() ? "\\p{" : "\\P{").append(name).append('}');
        end = posix.end();
        continue;
      }
      end = piece.charAt(at) == '\\' ? endOfPiece(piece, at, lexer.syntax()) : at + 1;
      String member = piece.substring(at, end);
      boolean isLiteral = member.startsWith("\\") && (isLex || member.matches("\\\\[bv0]"));
      regex.append(
          isLiteral ? literal(member) : member.matches("[\\[\\]&]") ? "\\" + member : member);
    }
    return regex.append(']').toString();
  }

  /** A regex for the text that the inside of a C string stands for. */
  private static String literal(String escaped) {
    StringBuilder regex = new StringBuilder();
    for (char character : Escapes.decode(escaped).toCharArray()) {
      int letter = "\t\n\r\f".indexOf(character);
      if (letter >= 0) {
        regex.append('\\').append("tnrf".charAt(letter));
      } else if (character < ' ') {
        regex.append(String.format("\\x%02X", (int) character));
      } else {
        regex.append("\\^$.|?*+()[]{}-&".indexOf(character) >= 0 ? "\\" : "").append(character);
      }
    }
    return regex.toString();
  }
}
