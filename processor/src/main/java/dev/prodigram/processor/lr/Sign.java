package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Terminal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A token, with the productions whose operator it is after some operand. */
record Sign(Terminal token, List<Production> operators) {
  /** Whether the item goes on with the token, and not as one of these operators. */
  boolean servesOtherwise(int item, Items items, FirstSets first) {
    return first.ofRest(item).get(token.index())
        && !(items.dot(item) == 1 && operators.contains(items.rule(item).production()));
  }

  // A record's own methods are slow in a cold compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sign sign
        && token.equals(sign.token)
        && operators.equals(sign.operators);
  }

  @Override
  public int hashCode() {
    return token.index() * 31 + operators.hashCode();
  }
}
