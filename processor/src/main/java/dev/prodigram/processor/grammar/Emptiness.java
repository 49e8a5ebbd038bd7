package dev.prodigram.processor.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits a pattern into the way through it that has no symbol, and those that have one. */
final class Emptiness {
  private Emptiness() {}

  /** The marks on the first way that has no symbol, if there is one. */
  static Optional<Pattern> empty(Pattern pattern) {
    if (pattern instanceof Pattern.Choice choice) {
      return choice.parts().stream().flatMap(part -> empty(part).stream()).findFirst();
    }
    if (pattern instanceof Pattern.Inlined inlined) {
      return empty(inlined.body()).map(body -> new Pattern.Inlined(inlined.constant(), body));
    }
    if (pattern instanceof Pattern.Leaf || pattern instanceof Pattern.Repeat) {
      return Optional.empty();
    }
    if (pattern instanceof Pattern.Mark) {
      return Optional.of(pattern);
    }
    List<Pattern> parts =
        pattern instanceof Pattern.AnyOrder anyOrder ? anyOrder.parts() : Pattern.flatten(pattern);
    List<Pattern> marks = parts.stream().flatMap(part -> empty(part).stream()).toList();
    return marks.size() == parts.size()
        ? Optional.of(new Pattern.Sequence(marks))
        : Optional.empty();
  }

  /** The other ways, as a choice by the part that gives the first symbol. */
  static Pattern nonEmpty(Pattern pattern) {
    if (empty(pattern).isEmpty()) {
      return pattern;
    }
    List<Pattern> ways = new ArrayList<>();
    if (pattern instanceof Pattern.Choice choice) {
      choice.parts().forEach(part -> ways.add(nonEmpty(part)));
    } else if (pattern instanceof Pattern.Inlined inlined) {
      ways.add(new Pattern.Inlined(inlined.constant(), nonEmpty(inlined.body())));
    } else if (pattern instanceof Pattern.AnyOrder anyOrder) {
      for (int i = 0; i < anyOrder.parts().size(); i++) {
        List<Pattern> others = new ArrayList<>(anyOrder.parts());
        Pattern first = nonEmpty(others.remove(i));
        ways.add(new Pattern.Sequence(List.of(first, new Pattern.AnyOrder(others))));
      }
    } else if (pattern instanceof Pattern.Sequence sequence) {
      List<Pattern> parts = new ArrayList<>(sequence.parts());
      for (int i = 0; i < parts.size(); i++) {
        Pattern part = parts.get(i);
        parts.set(i, nonEmpty(part));
        ways.add(new Pattern.Sequence(List.copyOf(parts)));
        parts.set(i, empty(part).orElseThrow());
      }
    }
    return new Pattern.Choice(ways);
  }
}
