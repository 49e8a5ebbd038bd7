package dev.prodigram.cli.lex;

import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A rule whose pattern is translated and whose action is read. */
record Matching(Lexer.Entry entry, Regex regex, Action action) {
  /** The rules whose patterns can be carried over, bar those for the end of input. */
  static List<Matching> of(Lexer lexer) {
    List<Matching> rules = new ArrayList<>();
    for (Lexer.Entry entry : lexer.rules()) {
      if (entry.pattern().equals(Lexer.END)) {
        continue;
      }
      try {
        Regex regex = compile(new Patterns(lexer).translate(entry.pattern()));
        if (regex.matchesEmpty()) {
          lexer.notes().add(entry.line(), Messages.MATCHES_EMPTY);
        } else {
          rules.add(new Matching(entry, regex, Action.of(lexer.routines().expand(entry.action()))));
        }
      } catch (UntranslatableException | RegexException refusal) {
        lexer.notes().add(entry.line(), Messages.leftOut(String.valueOf(refusal.getMessage())));
      }
    }
    return rules;
  }

  /** Lex never takes an empty match, so to it {@code x*} alone means {@code x+}. */
  private static Regex compile(String source) throws RegexException {
    Regex regex = RegexCompiler.compile(source, false);
    if (regex.matchesEmpty()
        && source.matches("(\\(\\?i:)?(\\[(\\\\.|[^]\\\\])++]|\\\\?.)\\*\\)?")) {
      return RegexCompiler.compile(source.replaceFirst("\\*(\\)?)$", "+$1"), false);
    }
    // A literal keyword ends at a word boundary anyway.
    Regex word =
        source.matches(".*\\w\\\\b\\)?")
            ? RegexCompiler.compile(source.replaceFirst("\\\\b(\\)?)$", "$1"), false)
            : regex;
    return Languages.literal(word).isPresent() ? word : regex;
  }

  /** A regex for the texts of any of the rules. */
  static String any(List<Matching> rules) {
    return rules.stream().map(rule -> rule.regex().source()).collect(Collectors.joining("|"));
  }

  int line() {
    return entry.line();
  }
}
