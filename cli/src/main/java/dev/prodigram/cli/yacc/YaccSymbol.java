package dev.prodigram.cli.yacc;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a file says about one token or nonterminal. There is one instance for each. */
final class YaccSymbol {
  static final int NO_LEVEL = -1;

  final String name;

  /** Where it is first mentioned. */
  final int line;

  boolean isToken;

  /** Whether the token's value has a declared type. */
  boolean isTyped;

  /** Whether {@code %type} or {@code %nterm} mentions it. */
  boolean isAnnounced;

  /** The text of a character or a string, or of a token's alias. */
  @Nullable String text;

  int level = NO_LEVEL;

  YaccSymbol(String name, int line) {
    this.name = name;
    this.line = line;
  }

  /** The token's text, unless that is an alias like "end of file", which only describes it. */
  Optional<String> spelling() {
    boolean isAlias = !name.startsWith("'") && !name.startsWith("\"");
    return Optional.ofNullable(text)
        .filter(it -> !it.isEmpty())
        .filter(it -> !isAlias || !it.contains(" ") || it.isBlank())
        .filter(it -> !isAlias || !isTyped || it.codePoints().noneMatch(Character::isLetter));
  }
}
