package dev.prodigram.processor.problem;

/** One change to the user's source. */
public sealed interface Edit {
  /** The annotation to change, or any annotation of the declaration to change. */
  Origin origin();

  /**
   * Puts an annotation on a declaration, in place of one of that type.
   *
   * @param type the simple name of a type in {@code dev.prodigram}
   * @param arguments as Java source, without the parentheses
   * @param replaces whether the declaration has such an annotation now
   */
  record Annotate(Origin origin, String type, String arguments, boolean replaces) implements Edit {
    /** The annotation as Java source. */
    public String source() {
      return "@" + type + (arguments.isEmpty() ? "" : "(" + arguments + ")");
    }
  }

  /** Replaces a part of an annotation's string. The text is a value, and not yet escaped. */
  record Replace(Origin origin, Range range, String text) implements Edit {
    /** The string's value after the edit. */
    public String result() {
      return range.string().substring(0, range.from())
          + text
          + range.string().substring(range.to());
    }
  }
}
