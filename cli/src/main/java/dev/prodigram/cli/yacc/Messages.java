package dev.prodigram.cli.yacc;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.processor.grammar.Suggestions;
import dev.prodigram.processor.lr.TooLargeException;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import java.util.Collection;

/** The wording of what can be wrong with a Yacc file. */
final class Messages {
  static final String PLACEHOLDERS =
      "Yacc leaves these tokens to a lexer. Each matches its own name until you give it a regex.";

  static final String NOT_RETURNED =
      "No Lex rule was carried over for these. Each matches its own name until you give it a regex.";

  static final String DEFAULTS_DECLARED =
      "Yacc settles this grammar's conflicts unasked, so its choices are now declared;"
          + " 'prodigram check' on a Yacc or .jison file shows what they decide";

  static final String PREFERENCES_ADDED =
      "review each @Prefer: it lets the earlier of two rules win as in Yacc, but it wins every"
          + " other conflict on those tokens too";

  static final String CONFLICTS_LEFT =
      "some of Yacc's default choices cannot be declared, so the records do not compile yet;"
          + " 'prodigram check' on them shows the conflicts that are left";

  private Messages() {}

  static String neverClosed(String close) {
    return "this is never closed: '" + close + "' is missing";
  }

  static Problem noRules(int line) {
    return at(Code.BAD_NOTATION, line, "the file has no rules after %%");
  }

  static Problem unknownDirective(String directive, int line) {
    return at(Code.BAD_NOTATION, line, directive + " is not a directive that can stand here");
  }

  static Problem secondLevel(String token, int line) {
    return at(Code.BAD_NOTATION, line, token + " has a precedence already; remove one of the two");
  }

  static Problem secondStart(String name, int line) {
    return at(Code.BAD_NOTATION, line, name + " is a second start symbol; only one is supported");
  }

  static Problem ruleForToken(String token, int line) {
    return at(Code.BAD_NOTATION, line, token + " is declared as a token, so it cannot have rules");
  }

  static Problem noBnf() {
    return at(Code.BAD_NOTATION, 1, "the file has no rules under \"bnf\"; \"ebnf\" is not read");
  }

  static Problem ebnf(int line) {
    return at(
        Code.BAD_NOTATION, line, "rules with %ebnf are not read; write each * and ? as a rule");
  }

  static Problem wrongShape(String wanted, int line) {
    return at(Code.BAD_NOTATION, line, "a Jison grammar has " + wanted + " here");
  }

  static String memberLeftOut(String name) {
    return Escapes.quote(name, '"') + " has no counterpart, and is left out";
  }

  static Problem undefined(String name, Collection<String> known, int line) {
    String text = name + " has no rules and is not declared with %token.";
    return at(Code.UNKNOWN_SYMBOL, line, text + Suggestions.didYouMean(name, known, ""));
  }

  static Problem endlessStart(String name, int line) {
    return at(Code.UNPRODUCTIVE, line, "the start symbol " + name + " has no rule that can end");
  }

  static Problem endless(String name, int line) {
    return at(
        Code.UNUSED, line, name + " has no rule that can end, so all that uses it is left out");
  }

  static Problem unreached(String name, int line) {
    return at(Code.UNUSED, line, "the start symbol never leads to " + name + ", so it is left out");
  }

  static Problem tooLarge(TooLargeException refusal, Origin origin) {
    return new Problem(Code.TOO_LARGE, origin, String.valueOf(refusal.getMessage()));
  }

  private static Problem at(Code code, int line, String text) {
    return new Problem(code, new Origin(line, ""), text);
  }
}
