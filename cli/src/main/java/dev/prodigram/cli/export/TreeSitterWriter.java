package dev.prodigram.cli.export;

import dev.prodigram.cli.export.TreeSitterRules.Body;
import dev.prodigram.cli.text.Escapes;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes tree-sitter's {@code grammar.js}. */
final class TreeSitterWriter {
  private final Grammar grammar;
  private final Set<String> notes;
  private final TreeSitterRules rules;
  private final Identifiers names = new Identifiers();
  private final Set<String> nodeNames = new HashSet<>();
  private final Map<String, String> definitions = new LinkedHashMap<>();
  private final Set<Terminal> namedTokens = new LinkedHashSet<>();
  private final List<String> externals = new ArrayList<>();
  private final List<String> extras = new ArrayList<>();

  TreeSitterWriter(Grammar grammar, Map<Production, Integer> forks, Set<String> notes) {
    this.grammar = grammar;
    this.notes = notes;
    this.rules = new TreeSitterRules(grammar, forks, notes);
  }

  String write(String name) {
    rules.bodies.keySet().forEach(left -> nodeNames.add(name(left)));
    rules.bodies.forEach(
        (left, bodies) ->
            definitions.put(name(left), choice(bodies.stream().map(this::ranked).toList())));
    defineTokens();
    StringBuilder out = new StringBuilder("module.exports = grammar({\n");
    out.append("  name: '").append(Identifiers.snakeCase(Identifiers.plain(name, "language")));
    out.append("',\n  extras: $ => [").append(String.join(", ", extras)).append("],\n");
    out.append("  externals: $ => [").append(String.join(", ", externals)).append("],\n");
    word().ifPresent(word -> out.append("  word: $ => $.").append(word).append(",\n"));
    out.append("  conflicts: $ => [").append(conflicts()).append("],\n");
    out.append("  rules: {\n");
    definitions.forEach((rule, body) -> out.append("    %s: $ => %s,\n".formatted(rule, body)));
    return out.append("  },\n});\n").toString();
  }

  private void defineTokens() {
    TokenShapes shapes = new TokenShapes(notes);
    NonEmpty nonEmpty = new NonEmpty(grammar);
    // The earlier token wins a tie. Since over is transitive, a winner has the longer list.
    namedTokens.stream()
        .map(grammar.lexicon()::token)
        .sorted(Comparator.comparingInt(token -> -token.over().size()))
        .forEach(
            token ->
                shapes
                    .of(token)
                    .flatMap(nonEmpty::of)
                    .filter(shape -> !needsItsCursor(token))
                    .ifPresentOrElse(
                        shape -> definitions.put(name(token.terminal()), regex(shape)),
                        () -> externals.add("$." + name(token.terminal()))));
    for (Lexicon.Skip skip : grammar.lexicon().skips()) {
      shapes.of(skip).flatMap(nonEmpty::of).ifPresent(shape -> defineExtra(skip, shape));
    }
  }

  /** Tokens with one regex are one token to tree-sitter, so a scanner must tell them apart. */
  private boolean needsItsCursor(Lexicon.Token token) {
    boolean hasTwin =
        token.hasCursor()
            && namedTokens.stream()
                .map(grammar.lexicon()::token)
                .anyMatch(
                    other -> !other.equals(token) && other.spelling().equals(token.spelling()));
    if (hasTwin) {
      notes.add(
          token.terminal().name()
              + " has the regex of another token, so it is left to an external scanner");
    }
    return hasTwin;
  }

  /** An extra with no name is built into every token, which only single characters can afford. */
  private void defineExtra(Lexicon.Skip skip, Shape shape) {
    Shape one = shape instanceof Shape.Repeat repeat ? repeat.body() : shape;
    if (one instanceof Shape.Chars) {
      extras.add(regex(one));
    } else {
      String name = names.of(skip, skip instanceof Lexicon.Comment ? "comment" : "_skipped");
      definitions.put(name, regex(shape));
      extras.add("$." + name);
    }
  }

  /**
   * The token for names, after which no keyword may run on. It must be the only rule with its
   * regex.
   */
  private Optional<String> word() {
    return namedTokens.stream()
        .map(grammar.lexicon()::token)
        .filter(token -> !token.reserved().isEmpty())
        .max(Comparator.comparingInt(token -> token.reserved().size()))
        .map(token -> name(token.terminal()))
        .filter(name -> Collections.frequency(definitions.values(), definitions.get(name)) == 1);
  }

  private String conflicts() {
    Optional<Set<Set<Nonterminal>>> sets = TreeSitterConflicts.of(grammar, rules);
    if (sets.isEmpty()) {
      notes.add(Messages.CONFLICTS_UNKNOWN);
    }
    String lines =
        sets.orElse(Set.of()).stream()
            .map(
                set ->
                    set.stream()
                        .map(it -> "$." + name(it))
                        .collect(Collectors.joining(", ", "\n    [", "],")))
            .collect(Collectors.joining());
    return lines.isEmpty() ? "" : lines + "\n  ";
  }

  private String ranked(Body body) {
    String function =
        switch (body.grouping()) {
          case LEFT -> "prec.left";
          case RIGHT -> "prec.right";
          default -> body.level() == 0 ? "" : "prec";
        };
    String text = call(body.shape());
    text = function.isEmpty() ? text : function + "(" + body.level() + ", " + text + ")";
    return body.weight() == 0 ? text : "prec.dynamic(" + body.weight() + ", " + text + ")";
  }

  private String call(Shape shape) {
    if (shape instanceof Shape.Sequence sequence) {
      List<String> parts = sequence.parts().stream().map(this::call).toList();
      return parts.isEmpty() ? "blank()" : "seq(" + String.join(", ", parts) + ")";
    }
    if (shape instanceof Shape.Choice choice) {
      return choice(choice.parts().stream().map(this::call).toList());
    }
    if (shape instanceof Shape.Repeat repeat) {
      String function =
          List.of("optional", "repeat", "repeat1").get("?*+".indexOf(repeat.suffix()));
      return function + "(" + call(repeat.body()) + ")";
    }
    Symbol symbol = ((Shape.Use) shape).symbol();
    if (symbol instanceof Terminal token) {
      if (grammar.lexicon().token(token).spelling() instanceof Lexicon.Literal literal) {
        return literal.ignoreCase() && literal.text().codePoints().anyMatch(Character::isLetter)
            ? regex(TokenShapes.of(literal))
            : Escapes.quote(literal.text(), '\'');
      }
      namedTokens.add(token);
    }
    return "$." + name(symbol);
  }

  private String name(Symbol symbol) {
    String name = Identifiers.snakeCase(Identifiers.wanted(symbol));
    if (symbol instanceof Nonterminal rule) {
      return names.of(rule, rules.visible.contains(rule) ? name : "_" + name);
    }
    return names.of(symbol, nodeNames.contains(name) ? name + "_token" : name);
  }

  private static String choice(List<String> parts) {
    return parts.size() == 1 ? parts.get(0) : "choice(" + String.join(", ", parts) + ")";
  }

  private static String regex(Shape shape) {
    return "/" + Dialect.JAVASCRIPT.regex(shape) + "/u";
  }
}
