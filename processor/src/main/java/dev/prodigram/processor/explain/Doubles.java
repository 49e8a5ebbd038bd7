package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.Move;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the two productions that match one text, if that is all there is to an ambiguity. */
final class Doubles {
  private final Contrast contrast;
  private final Tree first;
  private final Tree second;

  Doubles(Contrast contrast) {
    this.contrast = contrast;
    first = contrast.first().core();
    second = contrast.second().core();
  }

  Optional<Cause> find() {
    List<Production> both = List.of(innermost(first), innermost(second));
    if (both.get(0).equals(both.get(1))) {
      both = List.of(builder(first), builder(second));
    }
    if (both.get(0).equals(both.get(1))) {
      both = List.of(first.production(), second.production());
    }
    if (both.get(0).equals(both.get(1))) {
      both = differingConstants();
    }
    if (both.isEmpty()) {
      return twinParts();
    }
    List<Production> sorted =
        both.stream().distinct().sorted(Comparator.comparingInt(Production::index)).toList();
    return sorted.size() == 2
        ? Optional.of(new Cause.Twins(sorted.get(0), sorted.get(1), contrast.coreText()))
        : Optional.empty();
  }

  /** Two alternatives at one place in a production that match the same text. */
  private Optional<Cause> twinParts() {
    if (first.children.size() != second.children.size()) {
      return Optional.empty();
    }
    int[] differing =
        IntStream.range(0, first.children.size())
            .filter(i -> !first.children.get(i).steps.equals(second.children.get(i).steps))
            .toArray();
    if (differing.length != 1) {
      return Optional.empty();
    }
    Tree one = first.children.get(differing[0]);
    Tree other = second.children.get(differing[0]);
    if (one.isToken()
        || one.isHelper()
        || other.isToken()
        || other.isHelper()
        || builder(one).equals(builder(other))) {
      return Optional.empty();
    }
    List<Production> both =
        Stream.of(builder(one), builder(other))
            .sorted(Comparator.comparingInt(Production::index))
            .toList();
    return Optional.of(
        new Cause.Twins(both.get(0), both.get(1), contrast.first().text().slice(one.from, one.to)));
  }

  /** Two enum constants that were inlined at one place with one spelling. */
  private List<Production> differingConstants() {
    Rule one = contrast.first().mover().rule();
    if (!(contrast.example().dispute().second() instanceof Move.Reduce reduce)
        || !one.right().equals(reduce.rule().right())) {
      return List.of();
    }
    List<Production> these = one.owners();
    List<Production> those = reduce.rule().owners();
    return Stream.concat(these.stream(), those.stream())
        .filter(owner -> owner.kind() == Production.Kind.CONSTANT)
        .filter(owner -> these.contains(owner) != those.contains(owner))
        .toList();
  }

  /** The production that spells the text, looking through those that only wrap another. */
  private static Production innermost(Tree core) {
    Tree node = core;
    while (node.children.size() == 1
        && !node.children.get(0).isToken()
        && !node.children.get(0).isHelper()
        && node.children.get(0).production().kind() != Production.Kind.TOKEN) {
      node = node.children.get(0);
    }
    return node.production();
  }

  /** The node's production, looking through those that only pass a value on. */
  private static Production builder(Tree core) {
    Tree node = core;
    while (node.production().kind() == Production.Kind.PASS_THROUGH
        && node.children.size() == 1
        && !node.children.get(0).isToken()) {
      node = node.children.get(0);
    }
    return node.production();
  }
}
