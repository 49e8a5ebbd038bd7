package dev.prodigram.processor.grammar;

/**
 * How often a component occurs on the paths through a pattern. Two stands for any more than one.
 */
record Occurrences(int least, int most) {
  private static final Occurrences NEVER = new Occurrences(0, 0);
  static final Occurrences ONCE = new Occurrences(1, 1);

  static Occurrences of(int component, Pattern pattern) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return sequence.parts().stream()
          .map(part -> of(component, part))
          .reduce(NEVER, Occurrences::then);
    }
    if (pattern instanceof Pattern.AnyOrder anyOrder) {
      return of(component, new Pattern.Sequence(anyOrder.parts()));
    }
    if (pattern instanceof Pattern.Choice choice) {
      return choice.parts().stream()
          .map(part -> of(component, part))
          .reduce(Occurrences::or)
          .orElse(NEVER);
    }
    if (pattern instanceof Pattern.Repeat repeat) {
      Occurrences body = of(component, repeat.body());
      return repeat.count().most().orElse(2) == 1
          ? body
          : new Occurrences(
              body.least, body.most + of(component, repeat.separator()).most == 0 ? 0 : 2);
    }
    int bound =
        pattern instanceof Pattern.Mark mark
            ? mark.component()
            : ((Pattern.Leaf) pattern).component();
    return bound == component ? ONCE : NEVER;
  }

  private Occurrences then(Occurrences next) {
    return new Occurrences(Math.min(2, least + next.least), Math.min(2, most + next.most));
  }

  private Occurrences or(Occurrences other) {
    return new Occurrences(Math.min(least, other.least), Math.max(most, other.most));
  }
}
