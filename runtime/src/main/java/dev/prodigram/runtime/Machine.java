package dev.prodigram.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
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
  /** What a phrase's method returns when it has left its work on the stack. */
  protected static final Object SUSPENDED = new Object();

  /** Phrases nest on the Java stack, so only this deep. */
  private static final int MAX_PHRASE_DEPTH = 24;

  /** How much text a phrase may read before the driver gets a turn. */
  private static final int PHRASE_LENGTH = 1 << 16;

  private int phraseEnd;
  private Tables tables;
  private Stack stack;
  private Items items;
  private Conversions conversions;
  private int maxTokenLength;

  /** For generated subclasses. */
  protected Machine() {}

  final void attach(
      Tables tables, Stack stack, Items items, Conversions conversions, int maxTokenLength) {
    this.maxTokenLength = maxTokenLength;
    this.tables = tables;
    this.stack = stack;
    this.items = items;
    this.conversions = conversions;
  }

  /** Lets another machine work on this one's parse. */
  final Machine lendTo(Machine other) {
    other.attach(tables, stack, items, conversions, maxTokenLength);
    return other;
  }

  /**
   * Builds the value of a rule whose symbols are in the slots from {@code base} up, and sets it in
   * that slot.
   */
  protected abstract void build(int rule, int base, long range);

  /** The tables that this machine goes with. */
  protected Tables unpacked() {
    throw new UnsupportedOperationException("only a generated parser can be deserialized");
  }

  /**
   * Gives the sink the list elements that a rule of the start symbol has in the positions from
   * {@code from} up to {@code to}, where position 0 is in the slot {@code base}.
   */
  protected void drain(int rule, int base, int from, int to, Consumer<Object> sink) {}

  /** Makes as many moves from the given state as the generated code can make by itself. */
  protected void run(String text, int state) {}

  /** Calls the method of a token that has a cursor, and returns its value. */
  protected @Nullable Object readOn(int kind, long token, Cursor cursor) throws Exception {
    throw new IllegalArgumentException("no token has a cursor");
  }

  /** Packs a range of the text or of items. The start of a symbol with no token is -1. */
  protected static long range(int from, int to) {
    return (long) from << 32 | Integer.toUnsignedLong(to);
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

  /** Whether eight more slots fit on the stack as it is. */
  protected final boolean hasRoom() {
    return stack.hasRoom();
  }

  /** Whether a phrase may begin above the slot, inside this many others. */
  protected final boolean mayNest(int slot, int depth) {
    return depth < MAX_PHRASE_DEPTH && stack.hasRoomAbove(slot);
  }

  /** The offset at which a phrase that begins at this one must suspend. */
  protected final int pauseAfter(int offset) {
    return offset + Math.min(PHRASE_LENGTH, stack.source.text().length() - offset);
  }

  /** Notes where the phrase ends whose method is about to return. */
  protected final void endPhrase(int end) {
    phraseEnd = end;
  }

  /** Where the phrase ended whose method has just returned. */
  protected final int phraseEnd() {
    return phraseEnd;
  }

  /** Makes a slot the highest in use, and returns {@link #SUSPENDED}. */
  protected final Object suspend(int slot) {
    stack.top = slot;
    return SUSPENDED;
  }

  /** The highest slot in use. */
  protected final int top() {
    return stack.top;
  }

  /** Makes a slot the highest in use. */
  protected final void setTop(int slot) {
    stack.top = slot;
  }

  /** Where the symbol in a slot starts. */
  protected final int start(int slot) {
    return stack.starts[slot];
  }

  /** Where the symbol in a slot ends. */
  protected final int end(int slot) {
    return stack.ends[slot];
  }

  /** Puts a symbol, with the state that it leads to, in a slot. */
  protected final void put(int slot, int state, int start, int end) {
    stack.put(slot, state, start, end);
  }

  /** The state that a nonterminal leads to from that of a slot. */
  protected final int target(int slot, int nonterminal) {
    return tables.states.target(stack.states[slot], nonterminal);
  }

  /** Whether a scan found a match, and one that is within the limit on a token's length. */
  protected final boolean isToken(int start, int end) {
    return end >= 0 && end - start <= maxTokenLength;
  }

  /** Whether a literal that ends at the offset stands at a word boundary. */
  protected final boolean endsKeyword(int literal, int end) {
    String text = stack.source.text();
    return end == text.length()
        || !tables.tokens.boundaries[literal].get(
            tables.tokens.automata.classOf(text.codePointAt(end)));
  }

  /** The span of a range of the text. */
  protected final Span span(long range) {
    return conversions.span(range);
  }

  /** What to throw when user code has thrown on a range of the text. */
  protected final RuntimeException failure(Exception thrown, long range) {
    return ActionException.wrapping(thrown, span(range));
  }

  /** How many items there are. */
  protected final int itemCount() {
    return items.size;
  }

  /** Adds an item with a value. */
  protected final void addItem(int tag, @Nullable Object value) {
    items.add(tag, value);
  }

  /** Adds an item that is a token. */
  protected final void addToken(int tag, long token) {
    items.add(tag, token, null);
  }

  /** Removes a range of items, and all after it. */
  protected final void dropItems(long range) {
    items.size = from(range);
  }

  /** The first of a range of items. */
  protected static int firstItem(long range) {
    return from(range);
  }

  /** One past the last of a range of items. */
  protected static int endItem(long range) {
    return to(range);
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

  /** The values of a range of items. */
  protected final <E> List<E> list(long range) {
    return FixedList.of(items.values, from(range), to(range));
  }

  /** An unmodifiable copy, which may hold nulls. */
  protected final <E> List<E> fixed(List<E> elements) {
    return conversions.toList(elements);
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
