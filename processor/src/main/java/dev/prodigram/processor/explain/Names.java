package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the user's productions, tokens and texts are written in a message. */
final class Names {
  private final Lexicon lexicon;
  private final Map<String, Set<String>> notations = new HashMap<>();

  Names(Grammar grammar) {
    lexicon = grammar.lexicon();
    for (Rule rule : grammar.rules()) {
      for (Production owner : rule.owners()) {
        notations.computeIfAbsent(owner.name(), key -> new HashSet<>()).add(owner.notation());
      }
    }
  }

  /** The production's name, with its notation if the name alone would not find it. */
  String of(Production production) {
    return hasNamesakes(production) || production.kind() == Production.Kind.PASS_THROUGH
        ? production.name() + " " + javaString(production.notation())
        : production.name();
  }

  boolean hasNamesakes(Production production) {
    return notations.getOrDefault(production.name(), Set.of()).size() > 1;
  }

  /** The token as an annotation must spell it, which may not be what syntax errors call it. */
  String of(Terminal terminal) {
    Lexicon.Token token = lexicon.token(terminal);
    return token.declared() && !(token.spelling() instanceof Lexicon.Unspelled)
        ? token.origin().declaration()
        : terminal.name();
  }

  String of(Operator operator) {
    return operator.token().map(this::of).orElseGet(() -> operator.production().name());
  }

  /** A level's operators, without its first word. */
  String of(Choices.Level level) {
    return Stream.concat(
            level.operators().stream().map(this::of),
            level.productions().stream().map(Production::name).distinct())
        .collect(Collectors.joining(" "));
  }

  static String quote(String text) {
    return text.isEmpty() ? "the empty text" : "`" + visible(text) + "`";
  }

  static String javaString(String text) {
    return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** The text on one line, with control characters spelled out. */
  static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\n\r\t".indexOf(c);
      if (escape >= 0) {
        visible.append('\\').append("nrt".charAt(escape));
      } else if (Character.isISOControl(c) || (Character.isSpaceChar(c) && c != ' ')) {
        visible.append(String.format("\\u%04X", (int) c));
      } else {
        visible.append(c);
      }
    }
    return visible.toString();
  }
}
