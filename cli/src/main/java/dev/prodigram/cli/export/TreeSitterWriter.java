package dev.prodigram.cli.export;

import dev.prodigram.cli.yacc.Escapes;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.FlatLevels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Writes tree-sitter's {@code grammar.js}: a hidden rule for each type, a node for each record. */
final class TreeSitterWriter {
  private final Grammar grammar;
  private final Set<String> notes;
  private final Folding folding;
  private final NonEmpty nonEmpty;
  private final FlatLevels levels;
  private final Identifiers names = new Identifiers("source_file");
  private final Map<String, String> rules = new LinkedHashMap<>();
  private final Set<Terminal> namedTokens = new LinkedHashSet<>();

  TreeSitterWriter(Grammar grammar, Set<String> notes) {
    this.grammar = grammar;
    this.notes = notes;
    folding = new Folding(grammar);
    nonEmpty = new NonEmpty(grammar);
    levels = FlatLevels.of(grammar);
  }

  String write(String name) {
    if (!grammar.choices().preferred().isEmpty()) {
      notes.add(Messages.PREFERENCES_LEFT_OUT);
    }
    if (grammar.rules().stream().anyMatch(rule -> rule.production().noSkip())) {
      notes.add(Messages.NO_SKIP_LEFT_OUT);
    }
    rules.put("source_file", call(nonEmpty.whole(new Shape.Use(grammar.start()))));
    Folding.named(grammar).forEach(this::define);
    TokenShapes shapes = new TokenShapes(notes);
    List<String> externals = new ArrayList<>();
    for (Terminal token : namedTokens) {
      shapes
          .of(grammar.lexicon().token(token))
          .flatMap(nonEmpty::of)
          .ifPresentOrElse(
              shape -> rules.put(name(token), regex(shape)),
              () -> externals.add("$." + name(token)));
    }
    List<String> extras = new ArrayList<>();
    for (Lexicon.Skip skip : grammar.lexicon().skips()) {
      Optional<String> regex = shapes.of(skip).map(TreeSitterWriter::regex);
      if (skip instanceof Lexicon.Comment && regex.isPresent()) {
        rules.put(names.of(skip, "comment"), regex.get());
        extras.add("$." + names.of(skip, "comment"));
      } else {
        regex.ifPresent(extras::add);
      }
    }
    StringBuilder out = new StringBuilder("module.exports = grammar({\n");
    out.append("  name: '").append(Identifiers.snakeCase(Identifiers.plain(name, "language")));
    out.append("',\n  extras: $ => [").append(String.join(", ", extras)).append("],\n");
    out.append("  externals: $ => [").append(String.join(", ", externals)).append("],\n");
    out.append("  rules: {\n");
    rules.forEach((rule, body) -> out.append("    %s: $ => %s,\n".formatted(rule, body)));
    return out.append("  },\n});\n").toString();
  }

  private void define(Nonterminal left) {
    List<String> alternatives = new ArrayList<>();
    Map<String, String> nodes = new LinkedHashMap<>();
    folding
        .productions(left)
        .forEach(
            (production, forms) -> {
              List<String> bodies = bodies(forms);
              if (bodies.isEmpty()
                  || left.isHelper()
                  || production.kind() != Production.Kind.NODE) {
                alternatives.addAll(bodies);
                return;
              }
              String wanted = Identifiers.snakeCase(Identifiers.plain(production.name(), "node"));
              String node = names.of(List.of(production, bodies), wanted);
              nodes.put(node, choice(bodies));
              alternatives.add("$." + node);
            });
    if (!alternatives.isEmpty()) {
      rules.put(name(left), choice(alternatives));
      rules.putAll(nodes);
    }
  }

  /** One expression for each level that the production's forms are on. */
  private List<String> bodies(List<Rule> forms) {
    Map<Integer, List<Rule>> byLevel = new TreeMap<>();
    for (Rule form : forms) {
      byLevel
          .computeIfAbsent(levels.rules().getOrDefault(form, -1), it -> new ArrayList<>())
          .add(form);
    }
    List<String> bodies = new ArrayList<>();
    byLevel.forEach(
        (level, alike) ->
            nonEmpty.of(folding.fold(alike)).ifPresent(it -> bodies.add(ranked(level, call(it)))));
    return bodies;
  }

  private String ranked(int level, String body) {
    if (level < 0) {
      return body;
    }
    String function =
        switch (levels.fixities().get(level)) {
          case LEFT -> "prec.left";
          case RIGHT -> "prec.right";
          case PREFIX, POSTFIX -> "prec";
          case NONASSOC -> {
            notes.add(Messages.NONASSOC_AS_LEFT);
            yield "prec.left";
          }
        };
    return function + "(" + (level + 1) + ", " + body + ")";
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
    return names.of(symbol, symbol instanceof Terminal ? name : "_" + name);
  }

  private static String choice(List<String> parts) {
    return parts.size() == 1 ? parts.get(0) : "choice(" + String.join(", ", parts) + ")";
  }

  private static String regex(Shape shape) {
    return "/" + Dialect.JAVASCRIPT.regex(shape) + "/u";
  }
}
