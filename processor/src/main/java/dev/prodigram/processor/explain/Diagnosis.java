package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the cause of an ambiguity off its two trees. The most specific cause is tried first. */
final class Diagnosis {
  private final Contrast contrast;
  private final Tree first;
  private final Tree second;

  private Diagnosis(Contrast contrast) {
    this.contrast = contrast;
    first = contrast.first().core();
    second = contrast.second().core();
  }

  static Cause of(Group group, Contrast contrast) {
    Diagnosis diagnosis = new Diagnosis(contrast);
    return diagnosis
        .unranked(group.unranked())
        .or(diagnosis::repeated)
        .or(() -> diagnosis.sharedSign(group.sharers()))
        .or(diagnosis::emptyItem)
        .or(diagnosis::cycle)
        .or(diagnosis::handOver)
        .or(new Doubles(contrast)::find)
        .orElseGet(diagnosis::division);
  }

  /** Blames an operator that the example shows. */
  private Optional<Cause> unranked(List<Operator> operators) {
    if (operators.isEmpty()) {
      return Optional.empty();
    }
    List<Production> shown =
        nodes().filter(node -> !node.isToken()).flatMap(it -> it.rule().owners().stream()).toList();
    Production culprit =
        operators.stream()
            .map(Operator::site)
            .filter(shown::contains)
            .findFirst()
            .orElse(operators.get(0).site());
    return Optional.of(new Cause.Unranked(culprit, operators));
  }

  /** Blames a production that the example does not show, since that is the one to be overlooked. */
  private Optional<Cause> sharedSign(List<Production> sharers) {
    Production shown = contrast.rival();
    return sharers.stream()
        .filter(sharer -> !sharer.equals(shown))
        .findFirst()
        .filter(hidden -> sharers.contains(shown))
        .map(
            hidden ->
                new Cause.SharedSign(hidden, shown, contrast.example().dispute().lookahead()));
  }

  /** Both readings complete the same symbols, by two alternatives that are written alike. */
  private Optional<Cause> repeated() {
    Dispute dispute = contrast.example().dispute();
    Rule one = dispute.first().rule();
    Production culprit = contrast.ending();
    return dispute.second() instanceof Move.Reduce other
            && one.left().equals(other.rule().left())
            && one.right().equals(other.rule().right())
            && one.owners().equals(other.rule().owners())
        ? new NotationText(culprit).repeatedAlternative().map(it -> new Cause.Repeated(culprit, it))
        : Optional.empty();
  }

  private Stream<Tree> nodes() {
    return Stream.concat(first.nodes().stream(), second.nodes().stream());
  }

  private Optional<Cause> emptyItem() {
    for (Tree list : nodes().filter(Tree::isList).toList()) {
      List<Tree> parts = list.children;
      boolean repeats = !parts.isEmpty() && parts.get(0).symbol.equals(list.symbol);
      if (repeats ? parts.get(0).hasSpanOf(list) : list.isEmpty()) {
        Tree item = parts.size() > (repeats ? 1 : 0) ? parts.get(parts.size() - 1) : list;
        return Optional.of(new Cause.EmptyItem(list.production(), item.production()));
      }
    }
    return Optional.empty();
  }

  private Optional<Cause> cycle() {
    for (Tree inner : nodes().filter(node -> !node.isToken()).toList()) {
      Deque<Production> chain = new ArrayDeque<>();
      Optional<Tree> outer = inner.parent();
      for (; outer.isPresent() && outer.get().hasSpanOf(inner); outer = outer.get().parent()) {
        chain.addFirst(outer.get().production());
        if (outer.get().symbol.equals(inner.symbol)) {
          Production last = Collections.max(chain, Comparator.comparingInt(Production::index));
          return Optional.of(new Cause.Cycle(last, chain.stream().distinct().toList()));
        }
      }
    }
    return Optional.empty();
  }

  /** The causes in which an inner node can take a token, or end and leave it to an outer one. */
  private Optional<Cause> handOver() {
    int position = contrast.position();
    Optional<Tree> outer = contrast.first().spanning(position);
    Optional<Tree> inner = contrast.second().spanning(position);
    if (!contrast.secondTakesToken() || outer.isEmpty() || inner.isEmpty()) {
      return Optional.empty();
    }
    String word = contrast.first().text().words().get(position);
    Production taker = inner.get().production();
    Production enclosing = outer.get().production();
    boolean isNested = outer.get().owner().from < inner.get().owner().from;
    if (isNested && taker.equals(enclosing)) {
      return Optional.of(nested(outer.get(), inner.get(), word));
    }
    if (!first.production().equals(second.production())) {
      return Optional.empty();
    }
    if (outer.get().isList() && (inner.get().isList() || !taker.equals(enclosing))) {
      return Optional.of(new Cause.ListOfLists(enclosing, taker, word));
    }
    return taker.equals(first.production())
        ? Optional.empty()
        : Optional.of(new Cause.Boundary(first.production(), taker, word));
  }

  /**
   * One production can take the word at two depths. If it is an operator, blames what lies between.
   */
  private Cause nested(Tree outer, Tree inner, String word) {
    int position = contrast.position();
    boolean isOperator =
        !inner.isHelper()
            && inner.children.get(0).to == position
            && !inner.children.get(0).isToken();
    Optional<Tree> between =
        outer.nodes().stream()
            .filter(node -> node.to == position && node.from < inner.from)
            .findFirst();
    return isOperator && between.isPresent()
        ? new Cause.OpenEnd(between.get().production(), inner.production(), word)
        : new Cause.Dangling(inner.production(), word);
  }

  private Cause division() {
    boolean omits =
        !first.rule().equals(second.rule())
            || Stream.of(first, second)
                .anyMatch(it -> it.children.stream().anyMatch(Tree::isEmpty));
    boolean hasOptions = new NotationText(first.production()).optionalParts() > 1;
    boolean hasEmpty = !emptyParts(first).equals(emptyParts(second));
    return omits && (hasOptions || hasEmpty) && !first.isEmpty()
        ? new Cause.OptionalParts(first.production(), contrast.coreText())
        : new Cause.Division(first.production(), contrast.coreText());
  }

  private static List<Integer> emptyParts(Tree node) {
    return IntStream.range(0, node.children.size())
        .filter(i -> node.children.get(i).isEmpty())
        .boxed()
        .toList();
  }
}
