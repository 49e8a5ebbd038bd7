package dev.prodigram.processor.explain;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.explain.search.Parse;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node of a parse tree. Trees can be very deep, so nothing here recurses. */
final class Tree {
  final Symbol symbol;
  final List<Tree> children;

  /** The node covers the tokens from this index up to {@link #to}. */
  final int from;

  final int to;

  /** The steps that build the node; the last is its own. */
  final List<Parse.Step> steps;

  private @Nullable Tree parent;

  private Tree(Symbol symbol, List<Tree> children, int from, int to, List<Parse.Step> steps) {
    this.symbol = symbol;
    this.children = children;
    this.from = from;
    this.to = to;
    this.steps = steps;
  }

  static Tree of(Parse parse) {
    List<Tree> stack = new ArrayList<>();
    int tokens = 0;
    for (int i = 0; i < parse.steps().size(); i++) {
      Parse.Step step = parse.steps().get(i);
      if (step instanceof Parse.Take take) {
        stack.add(new Tree(take.token(), List.of(), tokens, ++tokens, List.of(step)));
        continue;
      }
      Rule rule = ((Parse.Complete) step).rule();
      List<Tree> top = stack.subList(stack.size() - rule.right().size(), stack.size());
      List<Tree> children = List.copyOf(top);
      top.clear();
      int first = i - children.stream().mapToInt(child -> child.steps.size()).sum();
      int from = children.isEmpty() ? tokens : children.get(0).from;
      Tree node =
          new Tree(rule.left(), children, from, tokens, parse.steps().subList(first, i + 1));
      children.forEach(child -> child.parent = node);
      stack.add(node);
    }
    return stack.get(0);
  }

  boolean isToken() {
    return symbol instanceof Terminal;
  }

  boolean isHelper() {
    return symbol instanceof Nonterminal nonterminal && nonterminal.isHelper();
  }

  /** Whether the node is a list, from shorthand or spelled out with left recursion. */
  boolean isList() {
    return symbol instanceof Nonterminal nonterminal
        && (nonterminal.role() == Nonterminal.Role.LIST
            || (children.size() > 1
                && children.get(0).symbol.equals(symbol)
                && children.stream().filter(child -> child.symbol.equals(symbol)).count() == 1
                && children.stream().filter(child -> !child.isToken()).count() <= 2));
  }

  boolean isEmpty() {
    return from == to;
  }

  boolean hasSpanOf(Tree other) {
    return from == other.from && to == other.to;
  }

  /** The node's rule; a token has none. */
  Rule rule() {
    return ((Parse.Complete) steps.get(steps.size() - 1)).rule();
  }

  Optional<Tree> parent() {
    return Optional.ofNullable(parent);
  }

  /** The nearest node, from this one up, that the user declared. */
  Tree owner() {
    Tree node = this;
    while (node.isToken() || node.isHelper()) {
      node = requireNonNull(node.parent);
    }
    return node;
  }

  /** The production that the node is, or is a part of. */
  Production production() {
    return owner().rule().production();
  }

  /** This node and all below it, in the order of their steps. */
  List<Tree> nodes() {
    List<Tree> nodes = new ArrayList<>();
    Deque<Tree> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Tree node = open.pop();
      nodes.add(node);
      node.children.forEach(open::push);
    }
    Collections.reverse(nodes);
    return nodes;
  }
}
