package dev.prodigram.cli.lex;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the token that an action returns. */
final class Returns {
  /** As in {@code token::NUM} and {@code yy::parser::make_NUM(value)}. */
  private static final Pattern NAME =
      Pattern.compile("(?s)(?:\\w+(?:::|\\.))*+(?:make_(\\w+)\\s*\\(.*|(\\w+))");

  private static final Pattern MENTION = Pattern.compile(Action.QUOTED + "|\\w++");

  /** As in {@code KEYWORD(IF)}, a macro that must come from another file. */
  private static final Pattern MACRO_CALL =
      Pattern.compile("\\b[A-Z][A-Z0-9_]*+\\s*+\\(\\s*+(\\w++)\\s*+[,)]");

  private final Map<String, Terminal> byName = new HashMap<>();
  private final Routines routines;

  /** The prefix is what Bison puts before each token's name in the code that it generates. */
  Returns(Lexicon lexicon, String prefix, Routines routines) {
    this.routines = routines;
    List<Terminal> tokens =
        lexicon.tokens().stream()
            .skip(1)
            .map(Lexicon.Token::terminal)
            .filter(it -> !it.name().equals("error"))
            .toList();
    tokens.forEach(it -> byName.put(it.name(), it));
    tokens.forEach(it -> byName.put(prefix + it.name(), it));
  }

  /** Whether the rule returns its own text, which the grammar's literals already stand for. */
  static boolean isOwnText(String expression) {
    return expression.matches("(\\([\\w ]+\\)\\s*)?(\\*\\s*yytext|yytext(\\s*\\[\\s*0\\s*])?)");
  }

  /** Whether the action returns one thing only, and names it. */
  boolean isPlain(Action action) {
    return action.returned().stream().distinct().count() == 1
        && named(action.returned().get(0)).isPresent();
  }

  /** Of several tokens the last, since code deals with its special cases first. */
  Optional<Terminal> token(Action action) {
    Stream<Terminal> tokens =
        action.returned().isEmpty()
            ? MACRO_CALL.matcher(action.rest()).results().flatMap(it -> named(it.group(1)).stream())
            : action.returned().stream().flatMap(it -> given(it, true));
    return tokens.reduce((earlier, later) -> later);
  }

  /** The token that the expression is, or else those that it or a routine of its mentions. */
  private Stream<Terminal> given(String expression, boolean followsCalls) {
    Optional<Terminal> token = named(expression);
    if (token.isPresent()) {
      return token.stream();
    }
    List<String> words =
        MENTION
            .matcher(expression)
            .results()
            .map(MatchResult::group)
            .filter(it -> !it.startsWith("\""))
            .toList();
    List<Terminal> mentioned = words.stream().flatMap(it -> named(it).stream()).toList();
    // A routine that is given a character picks among the literals, and is no one token.
    return mentioned.isEmpty()
            && followsCalls
            && !expression.matches("(?s).*(\\*\\s*yytext|yytext\\s*\\[).*")
        ? words.stream()
            .flatMap(it -> routines.results(it).stream())
            .flatMap(it -> given(it, false))
        : mentioned.stream();
  }

  private Optional<Terminal> named(String expression) {
    List<String> names = new ArrayList<>();
    Matcher name = NAME.matcher(expression);
    if (name.matches()) {
      names.add(Objects.requireNonNullElse(name.group(1), name.group(2)));
    } else if (expression.matches("'.+'|\".+\"")) {
      String text = Escapes.decode(expression.substring(1, expression.length() - 1));
      names.addAll(List.of(Escapes.quote(text, '\''), Escapes.quote(text, '"'), text));
    }
    return names.stream().flatMap(it -> Optional.ofNullable(byName.get(it)).stream()).findFirst();
  }
}
