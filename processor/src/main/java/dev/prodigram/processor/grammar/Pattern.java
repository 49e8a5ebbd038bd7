package dev.prodigram.processor.grammar;

import dev.prodigram.processor.notation.Term;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A production's body with its names resolved and its components bound. */
sealed interface Pattern {
  /** The component of a symbol whose value is dropped. */
  int UNBOUND = -1;

  Pattern NOTHING = new Sequence(List.of());

  /** Nothing may be skipped before the next symbol. */
  Pattern TOUCH = new Mark(UNBOUND, new Action.Present());

  /** Its parts in order. */
  record Sequence(List<Pattern> parts) implements Pattern {}

  /** One of its parts. An optional part is a choice with {@link #NOTHING}. */
  record Choice(List<Pattern> parts) implements Pattern {}

  /** Each of its parts once, in any order. */
  record AnyOrder(List<Pattern> parts) implements Pattern {}

  /** The body so many times, with the separator between. */
  record Repeat(Pattern body, Pattern separator, Term.Count count) implements Pattern {}

  /**
   * A symbol, with what it gives the component if that is not a flag.
   *
   * @param text the symbol as written
   */
  record Leaf(Reference reference, String text, int component, Action.Value value)
      implements Pattern {}

  /** No text, but a value for a component. */
  record Mark(int component, Action.Value value) implements Pattern {}

  /** The body of an enum constant's production, put in the place of the enum. */
  record Inlined(Production constant, Pattern body) implements Pattern {}

  /** Every leaf, in source order. */
  static Stream<Leaf> leaves(Pattern pattern) {
    if (pattern instanceof Sequence sequence) {
      return sequence.parts().stream().flatMap(Pattern::leaves);
    }
    if (pattern instanceof Choice choice) {
      return choice.parts().stream().flatMap(Pattern::leaves);
    }
    if (pattern instanceof AnyOrder anyOrder) {
      return anyOrder.parts().stream().flatMap(Pattern::leaves);
    }
    if (pattern instanceof Repeat repeat) {
      return Stream.concat(leaves(repeat.body()), leaves(repeat.separator()));
    }
    if (pattern instanceof Inlined inlined) {
      return leaves(inlined.body());
    }
    return pattern instanceof Leaf leaf ? Stream.of(leaf) : Stream.empty();
  }

  /** The pattern with each leaf replaced. */
  static Pattern replace(Pattern pattern, Function<Leaf, Pattern> change) {
    if (pattern instanceof Sequence sequence) {
      return new Sequence(sequence.parts().stream().map(part -> replace(part, change)).toList());
    }
    if (pattern instanceof Choice choice) {
      return new Choice(choice.parts().stream().map(part -> replace(part, change)).toList());
    }
    if (pattern instanceof AnyOrder anyOrder) {
      return new AnyOrder(anyOrder.parts().stream().map(part -> replace(part, change)).toList());
    }
    if (pattern instanceof Repeat repeat) {
      return new Repeat(
          replace(repeat.body(), change), replace(repeat.separator(), change), repeat.count());
    }
    return pattern instanceof Leaf leaf ? change.apply(leaf) : pattern;
  }

  /** The parts in a row, with no sequence among them. */
  static List<Pattern> flatten(Pattern pattern) {
    return pattern instanceof Sequence sequence
        ? sequence.parts().stream().flatMap(part -> flatten(part).stream()).toList()
        : List.of(pattern);
  }
}
