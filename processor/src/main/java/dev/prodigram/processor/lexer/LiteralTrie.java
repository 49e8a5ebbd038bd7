package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Builds the automaton of all literals. A node stands for the literals that a text can still
 * become. Those that ignore case share nodes across cases, so the size stays linear.
 */
final class LiteralTrie {
  private record Spelled(Terminal terminal, List<CodePoints> labels) {}

  /** The literals, by their places in the list, that match the text read so far. */
  private record Prefix(int length, List<Integer> candidates) {}

  private final List<Spelled> literals = new ArrayList<>();
  private final List<Prefix> prefixes = new ArrayList<>();
  private final Map<Prefix, Integer> numbers = new HashMap<>();

  private LiteralTrie() {}

  static List<LexerPlan.LiteralNode> build(Lexicon lexicon) {
    LiteralTrie trie = new LiteralTrie();
    for (Lexicon.Token token : lexicon.tokens()) {
      if (token.spelling() instanceof Lexicon.Literal literal) {
        List<CodePoints> labels =
            literal
                .text()
                .codePoints()
                .mapToObj(CodePoints::of)
                .map(label -> literal.ignoreCase() ? label.ignoringCase() : label)
                .toList();
        trie.literals.add(new Spelled(token.terminal(), labels));
      }
    }
    trie.number(new Prefix(0, IntStream.range(0, trie.literals.size()).boxed().toList()));
    List<LexerPlan.LiteralNode> nodes = new ArrayList<>();
    while (nodes.size() < trie.prefixes.size()) {
      nodes.add(trie.node(trie.prefixes.get(nodes.size())));
    }
    return List.copyOf(nodes);
  }

  private LexerPlan.LiteralNode node(Prefix prefix) {
    List<Terminal> ending = new ArrayList<>();
    SortedMap<Integer, List<Integer>> candidatesAfter = new TreeMap<>();
    for (int candidate : prefix.candidates()) {
      Spelled literal = literals.get(candidate);
      if (literal.labels().size() == prefix.length()) {
        ending.add(literal.terminal());
        continue;
      }
      for (CodePoints.Range range : literal.labels().get(prefix.length()).ranges()) {
        for (int codePoint = range.first(); codePoint <= range.last(); codePoint++) {
          candidatesAfter.computeIfAbsent(codePoint, key -> new ArrayList<>()).add(candidate);
        }
      }
    }
    Map<Integer, CodePoints> labels = new LinkedHashMap<>();
    candidatesAfter.forEach(
        (codePoint, candidates) ->
            labels.merge(
                number(new Prefix(prefix.length() + 1, candidates)),
                CodePoints.of(codePoint),
                CodePoints::union));
    List<Dfa.Edge> edges = new ArrayList<>();
    labels.forEach((target, label) -> edges.add(new Dfa.Edge(label, target)));
    return new LexerPlan.LiteralNode(List.copyOf(ending), List.copyOf(edges));
  }

  private int number(Prefix prefix) {
    int number = numbers.computeIfAbsent(prefix, key -> prefixes.size());
    if (number == prefixes.size()) {
      prefixes.add(prefix);
    }
    return number;
  }
}
