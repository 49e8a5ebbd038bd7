package dev.prodigram.processor.regex;

/** The least and most code points that a parsed node matches, at most {@link Node#UNBOUNDED}. */
record Length(long min, long max) {
  static final Length ZERO = new Length(0, 0);

  Length {
    min = Math.min(min, Node.UNBOUNDED);
    max = Math.min(max, Node.UNBOUNDED);
  }

  static Length of(Node node) {
    if (node instanceof Node.Chars) {
      return new Length(1, 1);
    } else if (node instanceof Node.Repeat repeat) {
      Length once = of(repeat.body());
      return new Length(once.min * repeat.min(), once.max * repeat.max());
    }
    boolean isChoice = node instanceof Node.Choice;
    Length total = isChoice ? new Length(Node.UNBOUNDED, 0) : ZERO;
    for (Node child : node.children()) {
      Length part = of(child);
      total =
          isChoice
              ? new Length(Math.min(total.min, part.min), Math.max(total.max, part.max))
              : total.plus(part);
    }
    return total;
  }

  Length plus(Length other) {
    return new Length(min + other.min, max + other.max);
  }
}
