package dev.prodigram.processor.lr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes a grammar from a tiny text form. Statements end at a line break or a semicolon, and words
 * are separated by spaces.
 *
 * <pre>
 * E = E + E #Add | - E #Negate | n |
 * %left +
 * %prefix - Negate
 * %prefer Add +
 * %noskip Negate
 * %yacc
 * </pre>
 *
 * <p>A word on the left of a rule is a nonterminal, and the first is the start; one that ends in
 * {@code +} is a list, and one that ends in {@code ~} a tail. Any other word is a literal token
 * named like {@code '+'}. Rules with one {@code #Name} share a production, and further names are
 * further owners. Other rules get a production each: {@code E1}, {@code E2} and so on.
 */
public final class TestGrammars {
  private static final Origin ORIGIN = new Origin(0, "Test");

  private final Map<String, Nonterminal> nonterminals = new LinkedHashMap<>();
  private final Map<String, Terminal> terminals = new LinkedHashMap<>(Map.of("", Terminal.END));
  private final Map<String, Production> productions = new LinkedHashMap<>();
  private final Set<String> noSkip = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();

  private TestGrammars() {}

  public static Grammar parse(String text) {
    return new TestGrammars()
        .read(
            Arrays.stream(text.split("[\n;]"))
                .map(TestGrammars::words)
                .filter(words -> !words.isEmpty())
                .toList());
  }

  /** The token with this text. */
  public static Terminal token(Grammar grammar, String text) {
    return grammar.terminals().stream()
        .filter(terminal -> terminal.name().equals("'" + text + "'"))
        .findFirst()
        .orElseThrow();
  }

  /** The tokens with these texts, which are separated by spaces. */
  public static List<Terminal> tokens(Grammar grammar, String texts) {
    return words(texts).stream().map(text -> token(grammar, text)).toList();
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
  }

  private Grammar read(List<List<String>> statements) {
    for (List<String> words : statements) {
      String name = words.get(0);
      if (name.equals("%noskip")) {
        noSkip.addAll(words);
      } else if (!name.startsWith("%")) {
        nonterminals.putIfAbsent(name, new Nonterminal(nonterminals.size(), name, role(name)));
      }
    }
    for (List<String> words : statements) {
      Nonterminal left = nonterminals.get(words.get(0));
      for (int from = 2, to = 2; left != null && to <= words.size(); to++) {
        if (to == words.size() || words.get(to).equals("|")) {
          addRule(left, words.subList(from, to));
          from = to + 1;
        }
      }
    }
    Choices choices = choices(statements);
    List<Lexicon.Token> tokens = new ArrayList<>();
    terminals.forEach(
        (text, terminal) -> {
          Lexicon.Spelling spelling =
              text.isEmpty() ? new Lexicon.Unspelled() : new Lexicon.Literal(text, false);
          tokens.add(
              new Lexicon.Token(terminal, spelling, false, Set.of(), Set.of(), false, ORIGIN));
        });
    return new Grammar(
        ORIGIN,
        List.copyOf(terminals.values()),
        List.copyOf(nonterminals.values()),
        List.copyOf(rules),
        rules.get(0).left(),
        new Lexicon(tokens, List.of()),
        choices);
  }

  private static Nonterminal.Role role(String name) {
    if (name.endsWith("+")) {
      return Nonterminal.Role.LIST;
    }
    return name.endsWith("~") ? Nonterminal.Role.TAIL : Nonterminal.Role.DECLARED;
  }

  private void addRule(Nonterminal left, List<String> words) {
    List<Symbol> right = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith("#") && word.length() > 1) {
        names.add(word.substring(1));
      } else {
        right.add(nonterminals.containsKey(word) ? nonterminals.get(word) : terminal(word));
      }
    }
    if (names.isEmpty()) {
      names.add(left.name() + (rules.size() + 1));
    }
    List<Production> owners = names.stream().map(name -> production(name, right)).toList();
    rules.add(new Rule(rules.size(), left, List.copyOf(right), owners));
  }

  private Production production(String name, List<Symbol> right) {
    int index = productions.size();
    String notation = right.stream().map(Symbol::name).collect(Collectors.joining(" "));
    Origin origin = new Origin(index + 1, name);
    return productions.computeIfAbsent(
        name,
        unused ->
            new Production(
                index, name, notation, Production.Kind.NODE, noSkip.contains(name), origin));
  }

  private Terminal terminal(String text) {
    int index = terminals.size();
    return terminals.computeIfAbsent(text, unused -> new Terminal(index, "'" + text + "'"));
  }

  private Choices choices(List<List<String>> statements) {
    List<Choices.Level> levels = new ArrayList<>();
    Map<Production, Set<Terminal>> preferred = new LinkedHashMap<>();
    for (List<String> words : statements) {
      if (words.get(0).equals("%prefer")) {
        Set<Terminal> tokens =
            preferred.computeIfAbsent(
                requireNonNull(productions.get(words.get(1))), unused -> new LinkedHashSet<>());
        words.stream().skip(2).map(this::terminal).forEach(tokens::add);
      }
      for (Choices.Fixity fixity : Choices.Fixity.values()) {
        if (words.get(0).equals("%" + fixity.keyword())) {
          Map<Boolean, List<String>> named =
              words.stream().skip(1).collect(Collectors.partitioningBy(productions::containsKey));
          levels.add(
              new Choices.Level(
                  fixity,
                  named.get(false).stream().map(this::terminal).toList(),
                  named.get(true).stream().map(productions::get).toList()));
        }
      }
    }
    boolean yacc = statements.contains(List.of("%yacc"));
    Set<Production> scope = new LinkedHashSet<>(productions.values());
    return new Choices(
        levels.isEmpty() ? List.of() : List.of(new Choices.Table(ORIGIN, levels, yacc, scope)),
        preferred);
  }
}
