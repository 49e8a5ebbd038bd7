package dev.prodigram.cli.lex;

import dev.prodigram.runtime.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a Lex or Flex file, or the lexer of a Jison file. Its syntax goes by lines and columns, so
 * this does too.
 */
public final class LexReader {
  private static final Pattern MACRO = Pattern.compile("([A-Za-z_][\\w-]*)\\s+(\\S.*)");
  private static final Pattern CONDITIONS = Pattern.compile("<([\\w*, -]+)>");
  private static final Pattern CASELESS =
      Pattern.compile("%option.*\\s(caseless|case-insensitive)\\b.*");

  private final List<String> lines;
  private final Lexer.Syntax syntax;
  private final Notes notes;
  private final Map<String, String> macros = new HashMap<>();
  private final List<Lexer.Entry> rules = new ArrayList<>();
  private final Deque<List<String>> scopes = new ArrayDeque<>();
  private final StringBuilder code = new StringBuilder();
  private boolean ignoreCase;

  /** How many lines have been read, and so the number of the last. */
  private int read;

  private LexReader(Source source, Lexer.Syntax syntax) {
    this.syntax = syntax;
    lines = source.text().replaceFirst("^\uFEFF", "").lines().toList();
    notes = new Notes(source.name());
  }

  /** Reads what it can, and notes the rest. */
  public static Lexer read(Source source, Lexer.Syntax syntax) {
    LexReader reader = new LexReader(source, syntax);
    if (!reader.section(reader::definition)) {
      reader.notes.add(Math.max(1, reader.read), Messages.NO_RULES);
    }
    reader.section(reader::rule);
    List<Lexer.Entry> rules = reader.rules;
    for (int at = rules.size() - 2; at >= 0; at--) {
      Lexer.Entry rule = rules.get(at);
      if (Action.withoutComments(rule.action()).strip().equals("|")) {
        rules.set(
            at,
            new Lexer.Entry(
                rule.line(), rule.conditions(), rule.pattern(), rules.get(at + 1).action()));
      }
    }
    reader.lines.stream().skip(reader.read).forEach(reader::keep);
    Routines routines = new Routines(reader.code.toString());
    return new Lexer(syntax, reader.macros, rules, routines, reader.ignoreCase, reader.notes);
  }

  /** Hands on each line outside code and comments, and tells whether {@code %%} ended them. */
  private boolean section(Consumer<String> reader) {
    while (read < lines.size()) {
      // In Lex, an indented line is code. Jison pays no heed to indentation.
      boolean isJison = syntax == Lexer.Syntax.JISON;
      String line =
          isJison ? lines.get(read++).strip().replaceFirst("^//.*", "") : lines.get(read++);
      if (line.startsWith("%%")) {
        return true;
      }
      if (line.startsWith("%{")) {
        keep(readOn(line, text -> text.contains("%}")));
      } else if (line.startsWith("%top") || line.strip().startsWith("/*")) {
        keep(readOn(line, Action::isComplete));
      } else if (line.isBlank() || (scopes.isEmpty() && Character.isWhitespace(line.charAt(0)))) {
        keep(line);
      } else {
        reader.accept(line.strip());
      }
    }
    return false;
  }

  private void keep(String text) {
    code.append(text).append('\n');
  }

  private void definition(String line) {
    Matcher macro = MACRO.matcher(line);
    if (macro.matches()) {
      macros.put(macro.group(1), macro.group(2).substring(0, patternEnd(macro.group(2))));
    } else if (line.startsWith("%")) {
      ignoreCase |= CASELESS.matcher(line).matches();
    } else {
      notes.add(read, Messages.NOT_UNDERSTOOD);
    }
  }

  private void rule(String line) {
    String bare = Action.withoutComments(line).strip();
    if (bare.equals("}") && !scopes.isEmpty()) {
      scopes.pop();
      return;
    }
    List<String> conditions = new ArrayList<>(scopes.isEmpty() ? List.of() : scopes.element());
    String rest = line;
    Matcher prefix = CONDITIONS.matcher(line);
    if (prefix.lookingAt()) {
      conditions.addAll(List.of(prefix.group(1).strip().split("\\s*,\\s*")));
      rest = line.substring(prefix.end());
      String after = bare.substring(prefix.end()).strip();
      if (after.isEmpty() && read < lines.size() && lines.get(read).strip().equals("{")) {
        after = lines.get(read++).strip();
      }
      if (after.equals("{")) {
        scopes.push(conditions);
        return;
      }
    }
    int end = patternEnd(rest);
    int number = read;
    String action = readOn(rest.substring(end), Action::isComplete);
    rules.add(new Lexer.Entry(number, conditions, rest.substring(0, end), action));
  }

  /** The text with as many more lines as it takes to complete it. */
  private String readOn(String start, Predicate<String> isComplete) {
    int first = read;
    StringBuilder text = new StringBuilder(start);
    // Only a line with something that closes can complete it, which keeps long code cheap.
    for (String last = "}"; !(last.matches(".*(}|\\*/).*") && isComplete.test(text.toString())); ) {
      if (read == lines.size()) {
        notes.add(first, Messages.NEVER_CLOSED);
        break;
      }
      last = lines.get(read++);
      text.append('\n').append(last);
    }
    return text.toString();
  }

  /** A pattern ends at the first space that is not escaped, quoted or in a class. */
  private int patternEnd(String text) {
    int at = 0;
    while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
      int end = Patterns.endOfPiece(text, at, syntax);
      at = end < 0 ? text.length() : end;
    }
    return at;
  }
}
