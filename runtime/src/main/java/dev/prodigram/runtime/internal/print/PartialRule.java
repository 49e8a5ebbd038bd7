package dev.prodigram.runtime.internal.print;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A point part of the way through a rule and its helpers. It is copied before it is changed, if
 * anything else holds it.
 */
final class PartialRule implements Comparable<PartialRule> {
  /** The innermost rule under way, and its next step. */
  PrintRule form;

  int dot;

  /** The states at that rule's start and here. */
  int base;

  int state;

  /** What the helpers under way add to a step's tag. */
  int tag;

  /** The draft that entered this helper. */
  @Nullable PartialRule caller;

  /** By component: how many values are not yet written. */
  int[] left;

  /** The sum of those numbers, and of their squares. */
  int total;

  long spread;

  Phrase phrase;
  int order;

  /** Whether the last step could be taken in several ways. Left unchecked, those would multiply. */
  boolean hasRivals;

  PartialRule(PrintRule form, int state, int[] left, Phrase phrase) {
    this.form = form;
    this.base = state;
    this.state = state;
    this.left = left;
    this.phrase = phrase;
    for (int count : left) {
      total += count;
      spread += (long) count * count;
    }
  }

  /** A copy with other values left and another phrase, at the same step as this. */
  PartialRule with(int[] newLeft, Phrase newPhrase) {
    PartialRule copy = new PartialRule(form, state, newLeft, newPhrase);
    copy.dot = dot;
    copy.base = base;
    copy.tag = tag;

    copy.caller = caller;
    return copy;
  }

  /** Whether both are at one place of the production, with the same values left. */
  boolean isAtSamePlace(PartialRule other) {
    return form.symbols[dot] == other.form.symbols[other.dot]
        && tag + form.tags[dot] == other.tag + other.form.tags[other.dot]
        && Arrays.equals(left, other.left);
  }

  /** Whether the same steps lie ahead of both, from the same states. */
  boolean isAlongside(PartialRule other) {
    PartialRule these = this;
    PartialRule those = other;
    while (these != null
        && those != null
        && these.form == those.form
        && these.dot == those.dot
        && these.base == those.base
        && these.state == those.state) {
      these = these.caller;
      those = those.caller;
    }
    return these == null && those == null;
  }

  /**
   * The least advanced comes first; then the one that keeps its lists most nearly level, since
   * lists that are mixed must run out together.
   */
  @Override
  public int compareTo(PartialRule other) {
    if (total != other.total) {
      return other.total - total;
    }
    int by =
        spread != other.spread
            ? Long.compare(spread, other.spread)
            : Long.compare(phrase.cost, other.phrase.cost);
    return by != 0 ? by : order - other.order;
  }
}
