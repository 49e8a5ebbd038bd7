package dev.prodigram.cli.yacc;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a Yacc grammar as annotated records: a type for each nonterminal, a record for each rule.
 */
final class JavaWriter {
  private static final int WIDTH = 100;

  private final Grammar grammar;
  private final Set<Terminal> valued;
  private final String outer;
  private final Map<Nonterminal, List<Rule>> alternatives;
  private final JavaNames names;
  private final LexiconWriter lexicon;
  private final StringBuilder out = new StringBuilder();

  JavaWriter(YaccGrammar read, Choices choices, String outer, boolean hasLexer) {
    this.grammar = read.grammar().with(choices);
    this.valued = read.valued();
    this.outer = outer;
    alternatives =
        grammar.rules().stream()
            .collect(Collectors.groupingBy(Rule::left, LinkedHashMap::new, Collectors.toList()));
    names = new JavaNames(outer, read, alternatives);
    lexicon = new LexiconWriter(grammar.lexicon(), names, hasLexer);
  }

  String write(String packageName) {
    List<String> levels =
        grammar.choices().tables().get(0).levels().stream()
            .filter(level -> !level.operators().isEmpty() || !level.productions().isEmpty())
            .map(this::level)
            .toList();
    out.append(packageName.isEmpty() ? "" : "package " + packageName + ";\n\n");
    importIf(!lexicon.comments().isEmpty(), "Comment");
    importIf(true, "Grammar");
    importIf(!levels.isEmpty(), "Precedence");
    importIf(!grammar.choices().preferred().isEmpty(), "Prefer");
    importIf(true, "Production");
    importIf(!names.constants().isEmpty(), "Token");
    out.append(
        "\n@Grammar(start = %s.%s.class%s)\n"
            .formatted(outer, names.of(grammar.start()), lexicon.skip()));
    out.append(lexicon.comments());
    if (!levels.isEmpty()) {
      out.append("@Precedence(\n    yacc = true,\n    value = {\n");
      levels.forEach(level -> out.append("      ").append(level).append(",\n"));
      out.append("    })\n");
    }
    out.append("public interface ").append(outer).append(" {");
    out.append(lexicon.constants());
    alternatives.forEach(this::type);
    return out.append("}\n").toString();
  }

  private void importIf(boolean needed, String annotation) {
    out.append(needed ? "import dev.prodigram." + annotation + ";\n" : "");
  }

  private String level(Choices.Level level) {
    return string(
        Stream.of(
                Stream.of(level.fixity().keyword()),
                level.operators().stream().map(names::of),
                level.productions().stream().map(names::of))
            .flatMap(Function.identity()));
  }

  private void type(Nonterminal left, List<Rule> rules) {
    if (rules.size() == 1) {
      record(rules.get(0), "");
    } else {
      out.append("\n  sealed interface ").append(names.of(left)).append(" {}\n");
      rules.forEach(rule -> record(rule, " implements " + names.of(left)));
    }
  }

  private void record(Rule rule, String supertype) {
    Set<String> siblings = new HashSet<>();
    List<String> parts = new ArrayList<>();
    List<String> components = new ArrayList<>();
    for (Symbol symbol : rule.right()) {
      if (symbol instanceof Terminal token && !valued.contains(token)) {
        parts.add(names.of(token));
      } else {
        String name = JavaNames.component(symbol, siblings);
        parts.add(symbol instanceof Terminal ? name + ":" + names.of(symbol) : name);
        components.add((symbol instanceof Terminal ? "String" : names.of(symbol)) + " " + name);
      }
    }
    out.append('\n');
    Set<Terminal> preferred = grammar.choices().preferred().get(rule.production());
    if (preferred != null) {
      out.append("  @Prefer(").append(string(preferred.stream().map(names::of))).append(")\n");
    }
    out.append("  @Production(").append(string(parts.stream())).append(")\n");
    String start = "  record " + names.of(rule.production()) + "(";
    String end = ")" + supertype + " {}\n";
    String line = start + String.join(", ", components) + end;
    out.append(
        line.length() <= WIDTH || components.isEmpty()
            ? line
            : start + "\n      " + String.join(",\n      ", components) + end);
  }

  private static String string(Stream<String> words) {
    return Escapes.quote(words.collect(Collectors.joining(" ")), '"');
  }
}
