package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.lex.CursorScan;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.lr.SemanticActions;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.Failures;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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

  /** What {@link #run} returns to have the table driver take the next token. */
  protected static final int TO_DRIVER = -1;

  /** What it returns when the text is parsed, and its value is the object in slot 1. */
  protected static final int ACCEPTED = -2;

  /**
   * The match that a scan gives where there is none. Any other is the token and its end, packed.
   */
  protected static final long NO_MATCH = -1;

  /** The match that a scan gives where it cannot tell. */
  protected static final long UNSURE = -2;

  /** Phrases nest on the Java stack, so only this deep. */
  private static final int MAX_PHRASE_DEPTH = 48;

  /** Generated code fills at most this many slots before it asks again. */
  private static final int MAX_STEPS = 8;

  /** A parse is long, and so notices an interrupt, from this offset on. */
  private static final int LONG_TEXT = 1 << 14;

  ParseStack stack;
  ItemStack items;
  Conversions conversions;
  private int maxTokenLength;
  private int phraseEnd;

  /** The highest slot from which generated code may go on, or -1 once it has given up. */
  private int lastSlot;

  /** How many characters the scans have read that then were {@link #UNSURE}. */
  private long wasted;

  /** For a reparse: what builds the last record that had a span again, with another. */
  private @Nullable Function<Span, Object> recipe;

  private boolean wantsRecipe;

  /** For generated subclasses. */
  protected Machine() {}

  /**
   * A parser with the default options. It takes a new machine for each parse, and serializes if
   * their supplier does.
   */
  public static <T> Parser<T> parser(Supplier<? extends Machine> machines) {
    return new Parser<>(machines, Options.DEFAULT);
  }

  private void attach(
      ParseStack stack, ItemStack items, Conversions conversions, int maxTokenLength) {
    this.stack = stack;
    this.items = items;
    this.conversions = conversions;
    this.maxTokenLength = maxTokenLength;
    this.lastSlot = stack.maxDepth() - MAX_STEPS;
  }

  /** This machine as the engines see it. */
  final SemanticActions actions() {
    return new Actions();
  }

  /**
   * Begins a parse, and goes as far as the generated code can. If that is to the end, the tables
   * need never be unpacked.
   */
  final boolean parsesAlone(Source source, Options options) {
    attach(
        new ParseStack(source, source.begin(), options.maxDepth()),
        new ItemStack(),
        new Conversions(source, options.maxDigits()),
        options.maxTokenLength());
    return options.listener() == null && run(source.text(), 0) == ACCEPTED;
  }

  /**
   * Builds the value of a rule whose symbols are in the slots from {@code base} up, and sets it in
   * that slot.
   */
  protected abstract void build(int rule, int base, long range);

  /** The tables that this machine goes with. */
  protected abstract Tables tables();

  /**
   * Gives the sink the list elements that a rule of the start symbol has in the positions from
   * {@code from} up to {@code to}, where position 0 is in the slot {@code base}.
   */
  protected void drain(int rule, int base, int from, int to, Consumer<Object> sink) {}

  /** Classes such that each of those elements is an instance of one. */
  protected Class<?>[] elementTypes() {
    return new Class<?>[] {Object.class};
  }

  /** Makes as many moves from the given state as the generated code can make by itself. */
  protected int run(String text, int state) {
    return TO_DRIVER;
  }

  /** Calls the method of a token that has a cursor, and returns its value. */
  protected @Nullable Object readOn(int kind, long token, Cursor cursor) throws Exception {
    throw new IllegalArgumentException("no token has a cursor");
  }

  /** Whether one of those is an instance method, so that it can keep state. */
  protected boolean hasCursorState() {
    return false;
  }

  /** Packs a range of the text or of items. The start of a symbol with no token is -1. */
  protected static long range(int from, int to) {
    return (long) from << 32 | Integer.toUnsignedLong(to);
  }

  /** The first half of a range. */
  protected static int from(long range) {
    return (int) (range >> 32);
  }

  /** The second half of a range. */
  protected static int to(long range) {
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

  /** Whether generated code may make a few more moves on the stack as it is. */
  protected final boolean mayGoOn() {
    noticeInterrupt(stack.ends[stack.top]);
    return stack.top <= lastSlot;
  }

  /** Whether a phrase may begin above the slot, inside this many others. */
  protected final boolean mayNest(int slot, int depth) {
    return depth < MAX_PHRASE_DEPTH && slot <= lastSlot && !Thread.currentThread().isInterrupted();
  }

  /** Ends a parse that has come to the offset, if that is far and the thread is interrupted. */
  protected final void noticeInterrupt(int offset) {
    if (Thread.currentThread().isInterrupted() && offset > LONG_TEXT) {
      Failures.noticeInterrupt(stack.source, offset);
    }
  }

  /**
   * Returns {@link #UNSURE} for a scan that has read this range. Only the table lexer can read a
   * text again and again in linear time, so it gets all the rest if that happens too much.
   */
  protected final long unsure(int start, int end) {
    wasted += end - start;
    if (wasted > 4L * stack.source.text().length()) {
      lastSlot = -1;
    }
    return UNSURE;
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

  /** The state to go on in after a suspension, given the slot that was the highest before. */
  protected final int resume(int slot) {
    return stack.top == slot ? TO_DRIVER : stack.states[stack.top];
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

  /** The state in a slot. */
  protected final int state(int slot) {
    return stack.states[slot];
  }

  /** Whether a scan found a match, and one that is within the limit on a token's length. */
  protected final boolean isToken(int start, int end) {
    return end >= 0 && end - start <= maxTokenLength;
  }

  /** The span of a range of the text. */
  protected final Span span(long range) {
    return conversions.span(range);
  }

  /** Whether to call {@link #setRecipe} for each record that has a span. */
  protected final boolean wantsRecipe() {
    return wantsRecipe;
  }

  /** Tells how the record that is being built can be built again with another span. */
  protected final void setRecipe(Function<Span, Object> recipe) {
    this.recipe = recipe;
  }

  /** What to throw when user code has thrown on a range of the text. */
  protected final RuntimeException failure(Exception thrown, long range) {
    return Failures.wrapping(thrown, span(range));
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
    return FixedList.of(conversions.kept(elements));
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

  /** A class of its own, so that the internal interface adds nothing to the public one. */
  private final class Actions implements SemanticActions {
    @Override
    public ParseTables tables() {
      return Machine.this.tables().unpacked;
    }

    @Override
    public void attach(
        ParseStack stack, ItemStack items, Conversions conversions, int maxTokenLength) {
      Machine.this.attach(stack, items, conversions, maxTokenLength);
    }

    @Override
    public void build(int rule, int base, long range) {
      Machine.this.build(rule, base, range);
    }

    @Override
    public boolean runCodedStates(String text, int state) {
      return run(text, state) == ACCEPTED;
    }

    @Override
    public void drain(int rule, int base, int from, int to, Consumer<Object> sink) {
      Machine.this.drain(rule, base, from, to, sink);
    }

    @Override
    public List<Class<?>> elementTypes() {
      return List.of(Machine.this.elementTypes());
    }

    @Override
    public @Nullable Object readOn(int kind, long token, CursorScan scan) throws Exception {
      return Machine.this.readOn(kind, token, new Cursor(scan));
    }

    @Override
    public boolean hasCursorState() {
      return Machine.this.hasCursorState();
    }

    @Override
    public void keepRecipes() {
      wantsRecipe = true;
    }

    @Override
    public @Nullable Function<Span, Object> takeRecipe() {
      Function<Span, Object> taken = recipe;
      recipe = null;
      return taken;
    }
  }
}
