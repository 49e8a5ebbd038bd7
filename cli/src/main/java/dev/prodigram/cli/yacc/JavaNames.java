package dev.prodigram.cli.yacc;

import static java.util.Objects.requireNonNull;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Names the types and constants of an imported grammar. */
final class JavaNames {
  /** What the imported source uses itself, and what a component's type could be mistaken for. */
  private static final String RESERVED =
      "Comment Grammar Precedence Prefer Production Token String Object Record Override List Optional Span";

  private static final Set<String> NOT_COMPONENTS =
      Set.of("clone finalize getClass hashCode notify notifyAll toString wait".split(" "));

  /** In lower case, since class files that differ only in case collide on some file systems. */
  private final Set<String> types = new HashSet<>();

  private final Set<String> taken = new HashSet<>();
  private final Map<Symbol, String> ofSymbols = new HashMap<>();
  private final Map<Production, String> ofProductions = new HashMap<>();
  private final List<Terminal> constants = new ArrayList<>();
  private final Lexicon lexicon;

  JavaNames(String outer, YaccGrammar read, Map<Nonterminal, List<Rule>> alternatives) {
    Grammar grammar = read.grammar();
    lexicon = grammar.lexicon();
    for (String name : (RESERVED + " " + outer + " " + outer + "Parser").split(" ", -1)) {
      types.add(name.toLowerCase(Locale.ROOT));
      taken.add(name);
    }
    grammar.nonterminals().forEach(it -> ofSymbols.put(it, newType(typeName(it.name()))));
    alternatives.forEach(
        (left, rules) -> {
          for (Rule rule : rules) {
            String name = rules.size() == 1 ? of(left) : newType(of(left) + feature(rule, rules));
            ofProductions.put(rule.production(), name);
          }
        });
    for (Lexicon.Token token : lexicon.tokens()) {
      Terminal terminal = token.terminal();
      if (read.end().equals(Optional.of(terminal))) {
        ofSymbols.put(terminal, "/\\z/");
      } else if (token.spelling() instanceof Lexicon.Literal literal) {
        ofSymbols.put(
            terminal, Escapes.quote(literal.text(), '\'') + (literal.ignoreCase() ? "i" : ""));
      } else if (!terminal.equals(Terminal.END)) {
        String name = String.join("_", words(terminal.name())).toUpperCase(Locale.ROOT);
        ofSymbols.put(terminal, fresh(startsWell(name) ? name : "TOKEN" + name, taken::add));
        constants.add(terminal);
      }
    }
  }

  /** The tokens that are not literals. */
  List<Terminal> constants() {
    return constants;
  }

  /** What a production calls the symbol. */
  String of(Symbol symbol) {
    return requireNonNull(ofSymbols.get(symbol));
  }

  String of(Production production) {
    return requireNonNull(ofProductions.get(production));
  }

  /** A name for a component that holds the symbol, which is added to the record's other names. */
  static String component(Symbol symbol, Set<String> siblings) {
    String type = typeName(symbol.name());
    String name = Character.toLowerCase(type.charAt(0)) + type.substring(1);
    boolean allowed = SourceVersion.isName(name) && !NOT_COMPONENTS.contains(name);
    return fresh(allowed ? name : name + "Part", siblings::add);
  }

  /** Any text as the name of a type: {@code a_expr} gives {@code AExpr}. */
  static String typeName(String text) {
    StringBuilder name = new StringBuilder();
    for (String word : words(text)) {
      boolean shouts = word.equals(word.toUpperCase(Locale.ROOT));
      name.append(Character.toUpperCase(word.charAt(0)))
          .append(shouts ? word.substring(1).toLowerCase(Locale.ROOT) : word.substring(1));
    }
    return startsWell(name.toString()) ? name.toString() : "Rule" + name;
  }

  /** Whether a grammar's outer type may have this name. */
  static boolean canEnclose(String name) {
    return SourceVersion.isIdentifier(name)
        && SourceVersion.isName(name)
        && !List.of(RESERVED.split(" ")).contains(name)
        && !List.of("var", "yield", "record", "sealed", "permits").contains(name);
  }

  /** Words for the symbol of the rule that the fewest of its siblings have. */
  private String feature(Rule rule, List<Rule> siblings) {
    return rule.right().stream()
        .min(
            Comparator.comparing((Symbol symbol) -> symbol.equals(rule.left()))
                .thenComparingLong(
                    symbol -> siblings.stream().filter(it -> it.right().contains(symbol)).count()))
        .map(symbol -> typeName(pronounce(symbol)))
        .orElse("Empty");
  }

  /** The symbol's name, but with punctuation spelled out: {@code '+'} gives {@code PLUS}. */
  private String pronounce(Symbol symbol) {
    if (symbol instanceof Terminal token
        && !startsWell(token.name())
        && lexicon.token(token).spelling() instanceof Lexicon.Literal literal) {
      return startsWell(literal.text())
          ? literal.text()
          : literal
              .text()
              .codePoints()
              .limit(3)
              .mapToObj(it -> String.valueOf(Character.getName(it)).replaceAll(" SIGN| \\(.*", ""))
              .collect(Collectors.joining(" "));
    }
    return symbol.name();
  }

  private String newType(String wanted) {
    String name = fresh(wanted, it -> types.add(it.toLowerCase(Locale.ROOT)));
    taken.add(name);
    return name;
  }

  private static String fresh(String wanted, Predicate<String> claim) {
    String name = wanted;
    for (int number = 2; !claim.test(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  private static boolean startsWell(String name) {
    return !name.isEmpty() && Character.isLetter(name.charAt(0));
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.split("[^A-Za-z0-9]+")).filter(word -> !word.isEmpty()).toList();
  }
}
