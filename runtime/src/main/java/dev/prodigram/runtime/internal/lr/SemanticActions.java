package dev.prodigram.runtime.internal.lr;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.lex.CursorMethods;
import dev.prodigram.runtime.internal.table.ParseTables;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A generated parser's code, as the engines see it. One instance serves one parse. */
public interface SemanticActions extends CursorMethods {
  ParseTables tables();

  /** Tells the code where its operands are. This comes before any of it runs. */
  void attach(ParseStack stack, ItemStack items, Conversions conversions, int maxTokenLength);

  /**
   * Builds the value of a rule whose symbols are in the slots from {@code base} up, into that slot.
   */
  void build(int rule, int base, long range);

  /**
   * Makes as many moves as the coded states can, and says whether they have parsed all the text.
   */
  boolean runCodedStates(String text, int state);

  /** Gives the sink the list elements in some positions of a rule of the start symbol. */
  void drain(int rule, int base, int from, int to, Consumer<Object> sink);

  /** Classes such that each of those elements is an instance of one. */
  List<Class<?>> elementTypes();

  /** From now on, each record that has a span leaves a recipe. */
  void keepRecipes();

  /** What builds the last such record again with another span. It is given only once. */
  @Nullable Function<Span, Object> takeRecipe();
}
