package dev.prodigram.cli.lex;

import dev.prodigram.cli.yacc.Escapes;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the token that an action's {@code return} names. */
final class Returns {
  /** As in {@code token::NUM} and {@code yy::parser::make_NUM(value)}. */
  private static final Pattern NAME =
      Pattern.compile("(?s)(?:\\w+(?:::|\\.))*+(?:make_(\\w+)\\s*\\(.*|(\\w+))");

  private final Map<String, Terminal> byName = new HashMap<>();

  Returns(Lexicon lexicon) {
    lexicon.tokens().stream()
        .skip(1)
        .forEach(it -> byName.put(it.terminal().name(), it.terminal()));
  }

  /** Whether the rule returns its own text, which the grammar's literals already stand for. */
  static boolean isOwnText(String expression) {
    return expression.matches("\\*\\s*yytext|yytext(\\s*\\[\\s*0\\s*])?");
  }

  Optional<Terminal> token(String expression) {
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
