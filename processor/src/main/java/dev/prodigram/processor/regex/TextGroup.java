package dev.prodigram.processor.regex;

/** Measures what stands on each side of the group named {@code text}. */
final class TextGroup {
  private TextGroup() {}

  /** The trim of a regex whose group opens at {@code offset}, which is negative if it has none. */
  static Regex.Trim trim(Node root, int offset) throws RegexException {
    if (offset < 0) {
      return Regex.Trim.NONE;
    }
    Length before = Length.ZERO;
    Length after = Length.ZERO;
    Node node = root;
    while (!(node instanceof Node.Text)) {
      if (node instanceof Node.Choice
          || (node instanceof Node.Repeat repeat && (repeat.min() != 1 || repeat.max() != 1))) {
        throw Mistake.TEXT_NOT_ONCE.at(offset);
      }
      Node holder = null;
      for (Node child : node.children()) {
        if (holder != null) {
          after = after.plus(Length.of(child));
        } else if (child.find(Node.Text.class).isPresent()) {
          holder = child;
        } else {
          before = before.plus(Length.of(child));
        }
      }
      if (holder == null) {
        throw Mistake.TEXT_NOT_ONCE.at(offset);
      }
      node = holder;
    }
    return new Regex.Trim(fixed(before, offset, "before"), fixed(after, offset, "after"));
  }

  private static int fixed(Length length, int offset, String side) throws RegexException {
    if (length.min() != length.max()) {
      throw Mistake.TEXT_NOT_FIXED.at(offset, side);
    }
    return (int) length.min();
  }
}
