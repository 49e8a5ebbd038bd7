package dev.prodigram.runtime.internal.print;

import org.jspecify.annotations.Nullable;

/** A token that is being written. */
public final class PrintedToken {
  // The gaps between tokens. Only a glued one can never change.
  static final int GLUED = 0;
  static final int TIGHT = 1;
  static final int SPACE = 2;
  static final int BREAK = 3;

  // The marks around a value that has lines of its own: add its binding's hint to these.
  static final int OPEN = 3;
  static final int CLOSE = 5;

  final int kind;
  public final String text;

  /** The state that shifts it. */
  final int state;

  /** The value whose production it is a word of, once that is known. */
  @Nullable PrintedValue owner;

  int gap;
  int skipSet;
  int depth;

  /** Where it stands in the text that was last set. */
  public int start;

  PrintedToken(int kind, String text, int state) {
    this.kind = kind;
    this.text = text;
    this.state = state;
  }

  /** What tells a word from the others, in any spelling of the whole. */
  record Place(@Nullable PrintedValue owner, int state, int kind) {}

  Place place() {
    return new Place(owner, state, kind);
  }

  /** Words with one key are likely to be misread alike. */
  String key() {
    return state + " " + kind + " " + text;
  }
}
