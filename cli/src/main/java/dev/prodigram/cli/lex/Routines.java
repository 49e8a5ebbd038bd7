package dev.prodigram.cli.lex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The C macros and functions of a Lex file, through which its actions may return their tokens. */
public final class Routines {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_LENGTH = 5_000;
  private static final int MAX_EXPANSIONS = 100;
  private static final Pattern DEFINE =
      Pattern.compile("(?m)^[ \\t]*+#[ \\t]*+define[ \\t]++(\\w++)(?:\\(([^)\\n]*+)\\))?(.*)");
  private static final Pattern FUNCTION = Pattern.compile("\\b(\\w++)\\s*+\\([^()]*+\\)\\s*+\\{");
  private static final Pattern STEERS = Pattern.compile("\\b(return|BEGIN|yy_p(ush|op)_state)\\b");
  private static final Pattern WORD = Pattern.compile(Action.QUOTED + "|\\w++");

  private static final Pattern PIECE = Pattern.compile(Action.QUOTED + "|\\S");

  private record Macro(List<String> parameters, String body) {}

  private final Map<String, Macro> macros = new HashMap<>();
  private final Map<String, Integer> functions = new HashMap<>();
  private final String code;

  /** How many more macros the action in hand may expand. */
  private int budget;

  /** Finds them in the file's code, outside its rules. */
  public Routines(String source) {
    code = Action.withoutComments(source.replace("\\\n", " "));
    for (MatchResult define : DEFINE.matcher(code).results().toList()) {
      List<String> parameters =
          define.group(2) == null ? List.of() : List.of(define.group(2).strip().split("\\s*,\\s*"));
      macros.put(define.group(1), new Macro(parameters, define.group(3)));
    }
    FUNCTION.matcher(code).results().forEach(it -> functions.put(it.group(1), it.end() - 1));
  }

  /** The action, with the macros written out that return or that switch the start condition. */
  String expand(String action) {
    budget = MAX_EXPANSIONS;
    return expand(Action.withoutComments(action), 0);
  }

  private String expand(String text, int depth) {
    StringBuilder expanded = new StringBuilder();
    Matcher word = WORD.matcher(text);
    int done = 0;
    for (int at = 0; depth < MAX_DEPTH && budget > 0 && word.find(at); ) {
      at = word.end();
      Macro macro = macros.get(word.group());
      if (macro != null && !word.group().equals("BEGIN")) {
        budget--;
        List<String> arguments = new ArrayList<>();
        int end = macro.parameters.isEmpty() ? at : readGroup(text, at, arguments);
        String written = substitute(macro, arguments);
        String body = written.length() > MAX_LENGTH ? "" : expand(written, depth + 1);
        if (STEERS.matcher(body).find()) {
          expanded.append(text, done, word.start()).append(body);
          done = end;
          at = end;
        }
      }
    }
    return expanded + text.substring(done);
  }

  private static String substitute(Macro macro, List<String> arguments) {
    return WORD.matcher(macro.body)
        .replaceAll(
            word -> {
              int index = macro.parameters.indexOf(word.group());
              return index < 0 || index >= arguments.size()
                  ? "$0"
                  : Matcher.quoteReplacement(arguments.get(index));
            })
        .replaceAll("\\s*##\\s*", "");
  }

  /** What the function or macro of this name can give, if the file has one. */
  List<String> results(String name) {
    Macro macro = macros.get(name);
    Integer open = functions.get(name);
    if (macro != null || open == null) {
      return macro == null ? List.of() : List.of(macro.body);
    }
    return Action.of(expand(code.substring(open, readGroup(code, open, new ArrayList<>()))))
        .returned();
  }

  /** Adds the parts between the commas of the brackets that come next, and gives their end. */
  private static int readGroup(String text, int start, List<String> parts) {
    Matcher piece = PIECE.matcher(text);
    int depth = 0;
    int part = start;
    for (int at = start; piece.find(at); at = piece.end()) {
      char first = piece.group().charAt(0);
      depth += "({".indexOf(first) >= 0 ? 1 : ")}".indexOf(first) >= 0 ? -1 : 0;
      if (at == start && depth != 1) {
        break;
      }
      if (at == start) {
        part = piece.end();
      } else if (depth == 0 || (depth == 1 && first == ',')) {
        parts.add(text.substring(part, piece.start()).strip());
        part = piece.end();
      }
      if (depth == 0) {
        return piece.end();
      }
    }
    return start;
  }
}
