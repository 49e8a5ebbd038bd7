package dev.prodigram.processor.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a label on a group stands for. */
final class Labels {
  private Labels() {}

  /** Makes each form of the pattern that is not empty set a flag. */
  static Pattern flag(Pattern pattern, int component) {
    if (pattern instanceof Pattern.Choice choice) {
      return new Pattern.Choice(
          choice.parts().stream().map(part -> flag(part, component)).toList());
    }
    // One symbol can carry the flag. If that symbol gives a boolean, it is the value instead.
    Optional<Pattern> carried =
        give(pattern, component)
            .filter(given -> Occurrences.of(component, given).equals(Occurrences.ONCE));
    if (carried.isPresent()) {
      return carried.get();
    }
    if (!mayBeEmpty(pattern)) {
      return new Pattern.Sequence(
          List.of(new Pattern.Mark(component, new Action.Present()), pattern));
    }
    List<Pattern> parts = Pattern.flatten(pattern);
    if (parts.isEmpty() || !(parts.get(0) instanceof Pattern.Choice first)) {
      return pattern;
    }
    return new Pattern.Choice(
        first.parts().stream()
            .map(
                part ->
                    new Pattern.Sequence(
                        Stream.concat(Stream.of(part), parts.stream().skip(1)).toList()))
            .map(form -> flag(form, component))
            .toList());
  }

  private static boolean mayBeEmpty(Pattern pattern) {
    if (pattern instanceof Pattern.Choice choice) {
      return choice.parts().stream().anyMatch(Labels::mayBeEmpty);
    }
    if (pattern instanceof Pattern.AnyOrder anyOrder) {
      return anyOrder.parts().stream().allMatch(Labels::mayBeEmpty);
    }
    return pattern instanceof Pattern.Sequence sequence
        && sequence.parts().stream().allMatch(Labels::mayBeEmpty);
  }

  /**
   * Gives a component the one symbol of each form that carries the most; empty if there is no such
   * one.
   */
  static Optional<Pattern> give(Pattern pattern, int component) {
    if (pattern instanceof Pattern.Leaf leaf) {
      return leaf.component() == Pattern.UNBOUND
          ? Optional.of(new Pattern.Leaf(leaf.reference(), leaf.text(), component, leaf.value()))
          : Optional.empty();
    }
    if (pattern instanceof Pattern.Repeat repeat) {
      return give(repeat.body(), component)
          .map(body -> new Pattern.Repeat(body, repeat.separator(), repeat.count()));
    }
    if (pattern instanceof Pattern.Choice choice) {
      List<Pattern> parts =
          choice.parts().stream().flatMap(part -> give(part, component).stream()).toList();
      return parts.size() == choice.parts().size()
          ? Optional.of(new Pattern.Choice(parts))
          : Optional.empty();
    }
    if (pattern instanceof Pattern.AnyOrder anyOrder) {
      return give(new Pattern.Choice(anyOrder.parts()), component)
          .map(given -> new Pattern.AnyOrder(((Pattern.Choice) given).parts()));
    }
    if (!(pattern instanceof Pattern.Sequence sequence) || sequence.parts().isEmpty()) {
      return Optional.of(pattern);
    }
    List<Integer> weights = sequence.parts().stream().map(Labels::weight).toList();
    int chosen = weights.indexOf(Collections.max(weights));
    if (chosen != weights.lastIndexOf(weights.get(chosen))) {
      return Optional.empty();
    }
    return give(sequence.parts().get(chosen), component)
        .map(
            part -> {
              List<Pattern> parts = new ArrayList<>(sequence.parts());
              parts.set(chosen, part);
              return new Pattern.Sequence(parts);
            });
  }

  /** A nonterminal carries more than a regex token, and that more than a literal. */
  private static int weight(Pattern pattern) {
    return Pattern.leaves(pattern)
        .filter(leaf -> leaf.component() == Pattern.UNBOUND)
        .mapToInt(
            leaf ->
                leaf.reference() instanceof Reference.ToLiteral
                    ? 1
                    : leaf.reference() instanceof Reference.ToToken ? 2 : 3)
        .max()
        .orElse(0);
  }
}
