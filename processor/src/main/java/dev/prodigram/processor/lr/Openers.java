package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import java.util.BitSet;

/** The tokens that the rest of an item can begin with: the textbook's FIRST sets. */
public final class Openers {
  private final Items items;
  private final FirstSets first;

  public Openers(Grammar grammar) {
    items = new Items(grammar);
    first = new FirstSets(items);
  }

  /** The indices of the tokens. The set is shared: read only. */
  public BitSet of(Item item) {
    return first.ofRest(items.item(item.rule(), item.dot()));
  }
}
