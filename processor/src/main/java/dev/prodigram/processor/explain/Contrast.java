package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.Text;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An example's two trees, and where they differ.
 *
 * @param first the reading that completes a rule at the dispute
 */
record Contrast(Example example, View first, View second) {
  /**
   * One tree.
   *
   * @param core the smallest declared node outside which the trees agree
   * @param mover the node whose step is this reading's move in the dispute, or the whole tree if
   *     that move is to accept
   */
  record View(Tree whole, Tree core, Tree mover, Text text) {
    /** The lowest node that began before the token at this index and goes on over it. */
    Optional<Tree> spanning(int index) {
      return whole.nodes().stream()
          .filter(node -> node.from < index && index < node.to)
          .findFirst();
    }

    private Tree taker(int index) {
      return spanning(index).orElse(mover);
    }
  }

  static Contrast of(Example example) {
    Tree firstWhole = Tree.of(example.first().parse());
    Tree secondWhole = Tree.of(example.second().parse());
    Tree first = firstWhole;
    Tree second = secondWhole;
    while (example.isAmbiguous() && first.rule().equals(second.rule())) {
      List<Tree> these = first.children;
      List<Tree> those = second.children;
      int[] differing =
          IntStream.range(0, these.size())
              .filter(i -> !these.get(i).steps.equals(those.get(i).steps))
              .toArray();
      if (differing.length != 1) {
        break;
      }
      first = these.get(differing[0]);
      second = those.get(differing[0]);
    }
    int shared = example.sharedSteps();
    return new Contrast(
        example,
        view(firstWhole, first, shared, example.first()),
        view(secondWhole, second, shared, example.second()));
  }

  private static View view(Tree whole, Tree core, int shared, Example.Reading reading) {
    List<Tree> nodes = whole.nodes();
    Tree mover = shared < nodes.size() ? nodes.get(shared) : whole;
    return new View(whole, core.owner(), mover, reading.text());
  }

  List<View> views() {
    return List.of(first, second);
  }

  /** The index of the token at which the readings part. */
  int position() {
    return example.sharedTokens();
  }

  /** The text on which the trees differ. */
  String coreText() {
    return first.text.slice(first.core.from, first.core.to);
  }

  boolean secondTakesToken() {
    return second.mover.isToken();
  }

  /** The production that the first reading completes, or a list of which it completes. */
  Production ending() {
    return (differOnlyLater() ? first.taker(position()) : first.mover).production();
  }

  /** The production that the second reading completes or goes on with. */
  Production rival() {
    return (secondTakesToken() || differOnlyLater() ? second.taker(position()) : second.mover)
        .production();
  }

  /** Whether both complete the same operand, and differ in what it is an operand of. */
  boolean differOnlyLater() {
    return first.mover.symbol instanceof Nonterminal one
        && second.mover.symbol instanceof Nonterminal other
        && !one.equals(other)
        && one.original() == other.original()
        && first.mover.rule().owners().equals(second.mover.rule().owners());
  }

  /** The productions that have a part in the dispute, the nearest to it first. */
  List<Production> parties() {
    List<Production> parties = new ArrayList<>(List.of(ending(), rival()));
    List<Tree> nodes =
        views().stream()
            .flatMap(view -> view.core.nodes().stream())
            .filter(node -> !node.isToken())
            .sorted(Comparator.comparingInt(node -> node.to - node.from))
            .toList();
    nodes.stream()
        .filter(node -> node.from <= position() && position() <= node.to)
        .forEach(node -> parties.add(node.production()));
    nodes.forEach(node -> parties.add(node.production()));
    return parties.stream().distinct().toList();
  }

  /** The productions that are under way at the dispute, in either reading. */
  Set<Production> around() {
    return views().stream()
        .flatMap(view -> view.whole.nodes().stream())
        .filter(node -> node.from < position() && position() < node.to)
        .map(Tree::production)
        .collect(Collectors.toSet());
  }

  /** How many more times the first reading holds the production than the second. */
  long lead(Production production) {
    ToIntFunction<Rule> uses =
        rule -> !rule.left().isHelper() && rule.production().equals(production) ? 1 : 0;
    return example.first().parse().weight(uses) - example.second().parse().weight(uses);
  }
}
