package dev.prodigram.runtime.internal.text;

import dev.prodigram.runtime.Source;

/** What the engines may ask of a {@link Source} besides its public methods. */
public final class Sources {
  public static final String UNNAMED = "<input>";

  private Sources() {}

  /** The offset at which parsing begins: after any byte-order mark. */
  public static int begin(Source source) {
    return Accessor.get().begin(source);
  }

  /** A part of the text, for which a rope is not joined. */
  public static String text(Source source, int from, int to) {
    return Accessor.get().text(source, from, to);
  }

  /** An empty window at the beginning of an input that is read piece by piece. */
  public static Source opening(String name) {
    return Accessor.get().opening(name);
  }

  /** A part of the text, whose lines and columns are counted as they are in the whole. */
  public static Source window(Source source, int from, int to) {
    return Accessor.get().window(source, from, to);
  }

  /** The source with another text, which begins at the same place. */
  public static Source with(Source source, String text) {
    return Accessor.get().with(source, text);
  }

  /** The same for a text that is joined only when all of it is asked for. */
  public static Source with(Source source, Rope text) {
    return Accessor.get().with(source, text);
  }

  /** Whether both are one source, or windows on one input. */
  static boolean isSameInput(Source one, Source other) {
    return Accessor.get().isSameInput(one, other);
  }

  /** Where the lines begin. */
  static Lines lines(Source source) {
    return Accessor.get().lines(source);
  }
}
