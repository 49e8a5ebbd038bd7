package dev.prodigram.processor.grammar;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the nonterminals that can never end, and those that can go round without reading anything.
 */
public final class Derivations {
  private Derivations() {}

  /** Reports each recursion with no way out, but not what merely depends on one. */
  static void checkProductive(Grammar grammar, Problems problems) {
    Set<Symbol> productive = new HashSet<>(grammar.terminals());
    while (true) {
      close(grammar, productive);
      Optional<Rule> stuck =
          grammar.rules().stream().filter(rule -> !productive.contains(rule.left())).findFirst();
      if (stuck.isEmpty()) {
        return;
      }
      Set<Symbol> seen = new HashSet<>();
      Rule rule = stuck.get();
      while (seen.add(rule.left()) || rule.left().isHelper()) {
        Symbol next =
            rule.right().stream()
                .filter(symbol -> !productive.contains(symbol))
                .findFirst()
                .orElseThrow();
        rule =
            grammar.rules().stream()
                .filter(each -> each.left().equals(next))
                .findFirst()
                .orElseThrow();
      }
      problems.add(
          new Problem(
              Code.UNPRODUCTIVE,
              rule.production().origin(),
              Messages.unproductive(rule.left().name())));
      productive.add(rule.left());
    }
  }

  /** Reports a loop that a token matching the empty text could take for ever. */
  static void checkEmptyTokens(Grammar grammar, Problems problems) {
    List<Rule> loop = loop(grammar, emptyTokens(grammar));
    // A loop that needs no empty token is an ambiguity, and is explained as one.
    if (!loop.isEmpty() && loop(grammar, Set.of()).isEmpty()) {
      Production production = loop.get(0).production();
      problems.add(
          new Problem(Code.EMPTY_TOKEN, production.origin(), Messages.emptyLoop(production)));
    }
  }

  /**
   * Reports a loop that reads nothing. That is a conflict too, so call this only if the declared
   * choices left none.
   */
  public static void checkCycles(Grammar grammar, Problems problems) {
    loop(grammar, emptyTokens(grammar)).stream()
        .findFirst()
        .ifPresent(
            rule ->
                problems.add(
                    new Problem(
                        Code.AMBIGUOUS_GRAMMAR,
                        rule.production().origin(),
                        Messages.cycle(rule.production()))));
  }

  private static Set<Symbol> emptyTokens(Grammar grammar) {
    return grammar.lexicon().tokens().stream()
        .filter(
            token ->
                token.spelling() instanceof Lexicon.Pattern pattern
                    && pattern.regex().matchesEmpty())
        .map(Lexicon.Token::terminal)
        .collect(Collectors.toSet());
  }

  /**
   * The rules of a way from some nonterminal back to itself that need read no text; empty if there
   * is none.
   */
  private static List<Rule> loop(Grammar grammar, Set<Symbol> emptyTokens) {
    Set<Symbol> nullable = nullable(grammar);
    Set<Symbol> empty = new HashSet<>(emptyTokens);
    close(grammar, empty);
    Map<Symbol, Map<Symbol, Rule>> edges = new LinkedHashMap<>();
    for (Rule rule : grammar.rules()) {
      long solid = rule.right().stream().filter(symbol -> !empty.contains(symbol)).count();
      boolean afterEmptyToken = false;
      boolean afterText = false;
      for (Symbol symbol : rule.right()) {
        boolean alone = solid == (empty.contains(symbol) ? 0 : 1);
        if (symbol instanceof Nonterminal && !afterText && (alone || afterEmptyToken)) {
          edges
              .computeIfAbsent(rule.left(), left -> new LinkedHashMap<>())
              .putIfAbsent(symbol, rule);
        }
        afterText |= !empty.contains(symbol);
        afterEmptyToken |= !nullable.contains(symbol);
      }
    }
    // Peel off what leads to no loop. Any walk through the rest runs into one.
    for (boolean changed = true; changed; ) {
      edges.values().forEach(targets -> targets.keySet().retainAll(edges.keySet()));
      changed = edges.values().removeIf(Map::isEmpty);
    }
    List<Symbol> walked = new ArrayList<>();
    List<Rule> rules = new ArrayList<>();
    Symbol at = edges.keySet().stream().findFirst().orElse(null);
    while (at != null && !walked.contains(at)) {
      Map.Entry<Symbol, Rule> edge = requireNonNull(edges.get(at)).entrySet().iterator().next();
      walked.add(at);
      rules.add(edge.getValue());
      at = edge.getKey();
    }
    return at == null ? rules : rules.subList(walked.indexOf(at), rules.size());
  }

  /** The nonterminals that can hold no token at all. */
  public static Set<Symbol> nullable(Grammar grammar) {
    Set<Symbol> nullable = new HashSet<>();
    close(grammar, nullable);
    return nullable;
  }

  /** Adds each nonterminal that derives a string of the given symbols. */
  private static void close(Grammar grammar, Set<Symbol> symbols) {
    for (boolean changed = true; changed; ) {
      changed = false;
      // Later rules are further from the start, so going backwards settles most in one pass.
      for (int i = grammar.rules().size() - 1; i >= 0; i--) {
        Rule rule = grammar.rules().get(i);
        changed |=
            !symbols.contains(rule.left())
                && symbols.containsAll(rule.right())
                && symbols.add(rule.left());
      }
    }
  }
}
