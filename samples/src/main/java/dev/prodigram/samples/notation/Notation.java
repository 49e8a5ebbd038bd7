package dev.prodigram.samples.notation;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands in a {@code @Production}, described by productions.
 *
 * <pre>
 * Notation call = NotationParser.parse("name:NAME '(' args* % ',' ')'");
 * </pre>
 */
@Grammar(skip = "\\p{javaWhitespace}")
@Production("(rule:NAME '=')? body")
public record Notation(Optional<String> rule, Choice body) {
  private static final String LETTER = "\\p{javaJavaIdentifierPart}";

  /** A simple or a qualified name. */
  @Token(name = "name")
  static final String NAME = "\\p{javaJavaIdentifierStart}(\\.?" + LETTER + ")*";

  @Production("alternatives+ % '|'")
  public record Choice(List<AnyOrder> alternatives) {}

  @Production("parts* % '&'")
  public record AnyOrder(List<Sequence> parts) {}

  @Production("first rest*")
  public record Sequence(Item first, List<Next> rest) {}

  /** A later item, which may have to touch the one before it. */
  @Production("touches:'~'? item")
  public record Next(boolean touches, Item item) {}

  /** One part of a sequence. */
  public sealed interface Item {}

  @Production("(component:NAME ':')? symbol")
  public record Atom(Optional<String> component, Symbol symbol) implements Item {}

  @Production("atom '?'")
  public record Option(Atom atom) implements Item {}

  @Production("atom count (('%' | trailing:'%%') separator)?")
  public record Repeat(Atom atom, Count count, boolean trailing, Optional<Atom> separator)
      implements Item {}

  /** How many items a list has. */
  public record Count(int least, Optional<Integer> most) {
    @Token static final String NUMBER = "[0-9]+";

    @Production("'+' | optional:'*'")
    static Count any(boolean optional) {
      return new Count(optional ? 0 : 1, Optional.empty());
    }

    @Production("'{' count:NUMBER '}'")
    static Count exactly(int count) {
      return new Count(count, Optional.of(count));
    }

    @Production("'{' least:NUMBER ',' most:NUMBER? '}'")
    static Count between(int least, Optional<Integer> most) {
      return new Count(least, most);
    }
  }

  /** What an atom matches. */
  public sealed interface Symbol {}

  @Production("text:NAME")
  public record Name(String text) implements Symbol {}

  @Production("'(' body ')'")
  public record Group(Choice body) implements Symbol {}

  /** A literal, with its escapes decoded. */
  public record Literal(String text, boolean ignoreCase) implements Symbol {}

  private static final String ESCAPE =
      "\\\\([0-3][0-7]{2}|[0-7]{1,2}|[btnfrs\"'\\\\]|u\\p{XDigit}{4})";
  private static final String QUOTED = "'(?<text>([^'\\\\]|" + ESCAPE + ")+)'";
  private static final Pattern ESCAPES = Pattern.compile(ESCAPE);

  @Token(value = QUOTED, name = "literal")
  static Literal exact(String escaped) {
    return new Literal(unescape(escaped), false);
  }

  /** In {@code 'a'if} and {@code 'a'i:b} the letter begins a name instead. */
  @Token(value = QUOTED + "i(?![" + LETTER + ":])", name = "literal in any case")
  static Literal anyCase(String escaped) {
    return new Literal(unescape(escaped), true);
  }

  // A slash in a class does not end a regex. Classes nest, which a token can follow only so deep.
  private static final String MEMBER = "\\\\(?s:.)|[^\\[\\]\\\\]";
  private static final String INNERMOST = "\\[(" + MEMBER + ")*\\]";
  private static final String INNER = "\\[(" + MEMBER + "|" + INNERMOST + ")*\\]";
  private static final String CLASS = "\\[(" + MEMBER + "|" + INNER + ")*\\]";

  @Token(value = "/(?<text>(\\\\(?s:.)|[^/\\[\\\\]|" + CLASS + ")+)/", name = "regex")
  public record Regex(String source) implements Symbol {}

  private static String unescape(String escaped) {
    return ESCAPES
        .matcher(escaped)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1).startsWith("u")
                        ? Character.toString(Integer.parseInt(escape.group(1).substring(1), 16))
                        : escape.group().translateEscapes()));
  }
}
