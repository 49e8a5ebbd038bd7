package dev.prodigram.cli.export;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a Bison file with the grammar's rules and precedence, and no actions or lexer. */
final class BisonWriter {
  private final Grammar grammar;
  private final Set<String> notes;
  private final BisonLevels levels;
  private final Identifiers names = new Identifiers("error", "YYEOF", "YYerror", "YYUNDEF");
  private final Map<Terminal, String> quoted = new HashMap<>();
  private final Map<Integer, String> levelNames = new HashMap<>();
  private final StringBuilder out = new StringBuilder();

  BisonWriter(Grammar grammar, Set<String> notes) {
    this.grammar = grammar;
    this.notes = notes;
    this.levels = new BisonLevels(grammar, notes);
  }

  String write() {
    out.append("%define lr.type ielr\n%define api.token.prefix {TOKEN_}\n%no-default-prec\n");
    if (levels.needsGlr) {
      notes.add(Messages.NEEDS_GLR);
      out.append("%glr-parser\n");
    }
    out.append('\n');
    grammar.nonterminals().forEach(names::of);
    Set<String> spelled = new HashSet<>();
    grammar.lexicon().tokens().stream().skip(1).forEach(token -> declare(token, spelled));
    out.append('\n');
    IntStream.range(0, levels.fixities.size()).forEach(this::level);
    out.append("%start ").append(names.of(grammar.start())).append("\n\n%%\n");
    grammar.rules().stream()
        .collect(Collectors.groupingBy(Rule::left, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (left, rules) ->
                out.append(
                    rules.stream()
                        .map(this::rule)
                        .collect(
                            Collectors.joining(
                                "\n  | ", "\n" + name(left) + "\n  : ", "\n  ;\n"))));
    return out.toString();
  }

  private void declare(Lexicon.Token token, Set<String> spelled) {
    Terminal terminal = token.terminal();
    if (token.hasCursor()) {
      notes.add(Messages.hasCursor(terminal.name()));
    }
    if (token.spelling() instanceof Lexicon.Literal literal
        && literal.text().matches("[ -~\\t\\n\\r]+")
        && spelled.add(literal.text())) {
      String text = literal.text();
      quoted.put(terminal, Escapes.quote(text, text.length() == 1 ? '\'' : '"'));
      if (text.length() > 1) {
        String name = names.of(terminal, Identifiers.plain(text, "SIGN").toUpperCase(Locale.ROOT));
        out.append("%token ").append(name).append(' ').append(name(terminal)).append('\n');
      }
      return;
    }
    out.append("%token ").append(name(terminal));
    if (token.spelling() instanceof Lexicon.Pattern pattern) {
      out.append(comment(pattern.regex().source()));
    } else if (token.spelling() instanceof Lexicon.Literal literal) {
      out.append(comment(literal.text()));
    }
    out.append('\n');
  }

  private static String comment(String text) {
    return "  // " + Escapes.quote(text, '"');
  }

  private void level(int level) {
    List<String> members =
        grammar.terminals().stream()
            .filter(token -> levels.tokens.getOrDefault(token, -1) == level)
            .map(this::name)
            .toList();
    if (members.isEmpty() && !levels.rules.containsValue(level)) {
      return;
    }
    members = members.isEmpty() ? List.of(names.of(level, "LEVEL")) : members;
    levelNames.put(level, members.get(0));
    String directive =
        switch (levels.fixities.get(level)) {
          case PREFIX, POSTFIX -> "precedence";
          default -> levels.fixities.get(level).keyword();
        };
    out.append('%').append(directive).append(' ').append(String.join(" ", members)).append('\n');
  }

  private String rule(Rule rule) {
    String right = rule.right().stream().map(this::name).collect(Collectors.joining(" "));
    Integer level = levels.rules.get(rule);
    return (right.isEmpty() ? "%empty" : right)
        + (level == null ? "" : " %prec " + levelNames.get(level));
  }

  private String name(Symbol symbol) {
    String literal = symbol instanceof Terminal token ? quoted.get(token) : null;
    return literal != null ? literal : names.of(symbol);
  }
}
