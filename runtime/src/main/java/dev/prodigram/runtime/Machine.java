package dev.prodigram.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a generated parser extends. It is not for use by hand: call {@code XParser} instead.
 *
 * <p>One machine serves one parse. Generated classes in users' jars link against every member here
 * that is not private or package-private, so none is ever removed or changed in meaning.
 *
 * <p>A <i>slot</i> is a place on the parser's stack. A <i>token</i> is a range of the text, packed
 * in a long. An <i>item</i> is an element of an unfinished list.
 */
// The driver attaches its parts before any method runs, and users need not have JSpecify.
@SuppressWarnings({"NullAway.Init", "exports"})
public abstract class Machine {
  private Stack stack;
  private Items items;
  private Conversions conversions;

  /** For generated subclasses. */
  protected Machine() {}

  final void attach(Stack stack, Items items, Conversions conversions) {
    this.stack = stack;
    this.items = items;
    this.conversions = conversions;
  }

  /**
   * Builds the value of a rule whose symbols are in the slots from {@code base} up, and sets it in
   * that slot.
   */
  protected abstract void build(int rule, int base) throws Exception;

  /** Calls the method of a token that has a cursor, and returns its value. */
  protected @Nullable Object readOn(int kind, long token, Cursor cursor) throws Exception {
    throw new IllegalArgumentException("no token has a cursor");
  }

  static long range(int from, int to) {
    return (long) from << 32 | to;
  }

  static int from(long range) {
    return (int) (range >> 32);
  }

  static int to(long range) {
    return (int) range;
  }

  /** The object in a slot. */
  protected final @Nullable Object value(int slot) {
    return stack.values[slot];
  }

  /** The bits of the primitive in a slot. */
  protected final long bits(int slot) {
    return stack.bits[slot];
  }

  /** The token in a slot. */
  protected final long token(int slot) {
    return range(stack.starts[slot], stack.ends[slot]);
  }

  /** Puts an object in a slot. */
  protected final void setValue(int slot, @Nullable Object value) {
    stack.values[slot] = value;
  }

  /** Puts the bits of a primitive in a slot. */
  protected final void setBits(int slot, long bits) {
    stack.bits[slot] = bits;
  }

  /** The span of the slots from {@code base} up. */
  protected final Span span(int base) {
    return stack.span(base);
  }

  /** The span of a token. */
  protected final Span tokenSpan(long token) {
    return conversions.span(token);
  }

  /** The first item of the list in a slot. */
  protected final int firstItem(int slot) {
    return from(stack.bits[slot]);
  }

  /** One past the last item of the list in a slot. */
  protected final int endItem(int slot) {
    return to(stack.bits[slot]);
  }

  /** Which part of the repeated pattern an item came from. */
  protected final int itemTag(int item) {
    return items.tags[item];
  }

  /** An item's value; a primitive is boxed. */
  protected final @Nullable Object itemValue(int item) {
    return items.values[item];
  }

  /** The token that an item is. */
  protected final long itemToken(int item) {
    return items.ranges[item];
  }

  /** The values of all items of the list in a slot. */
  protected final <E> List<E> list(int slot) {
    return FixedList.of(items.values, firstItem(slot), endItem(slot));
  }

  /** An unmodifiable copy, which may hold nulls. */
  protected static <E> List<E> fixed(List<E> elements) {
    return FixedList.of(elements.toArray(), 0, elements.size());
  }

  /** A token's text, less the given numbers of code points at its ends. */
  protected final String toText(long token, int before, int after) {
    return conversions.toText(token, before, after);
  }

  /** That text as an {@code int}. */
  protected final int toInt(long token, int before, int after) {
    return conversions.toInt(token, before, after);
  }

  /** That text as a {@code long}. */
  protected final long toLong(long token, int before, int after) {
    return conversions.toLong(token, before, after);
  }

  /** That text as a {@code double}. */
  protected final double toDouble(long token, int before, int after) {
    return conversions.toDouble(token, before, after);
  }

  /** That text as a {@code BigInteger}. */
  protected final BigInteger toBigInteger(long token, int before, int after) {
    return conversions.toBigInteger(token, before, after);
  }

  /** That text as a {@code BigDecimal}. */
  protected final BigDecimal toBigDecimal(long token, int before, int after) {
    return conversions.toBigDecimal(token, before, after);
  }
}
