package dev.prodigram.runtime.internal.incremental;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.syntax.SyntaxBuilder;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.text.Range;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What any reparse adds to its driver: it keeps the tree of the driver's moves, and has the driver
 * take over nodes of an earlier tree.
 *
 * <p>Lexing depends on the whole stack, so it is not enough that the top states agree. A node is
 * taken over if its first token has left the same stack of states and the same state of the lexer
 * as it did before, and all the text that was examined for it is unchanged. The parser would then
 * make the same moves again, and so too for the nodes that follow.
 */
final class SubtreeReuse {
  private final Driver driver;
  private final Conversions conversions;
  private final PreviousParse previous;
  private final int length;
  private final ReusableSubtrees earlier;
  private final SyntaxBuilder tree;
  private final ValueRestorer restorer;
  private final int[] primitives;

  /** How many spans had been made before the driver's last move. */
  private int spans;

  /** By slot of the stack that is matched: the hash of its states. So many are up to date. */
  private long[] hashes = new long[32];

  private int hashed = 1;

  /** The node that {@link #matches} has found, and how many empty symbols precede its token. */
  private @Nullable SyntaxNode match;

  private int lead;

  /**
   * @param driver builds the values
   * @param reducer has it reduce a rule without a call to {@link #reduced}
   * @param reserve how many tokens before the edits must be parsed again
   */
  SubtreeReuse(
      Driver driver,
      IntConsumer reducer,
      Conversions conversions,
      PreviousParse previous,
      int length,
      int reserve) {
    this.driver = driver;
    this.conversions = conversions;
    this.previous = previous;
    this.length = length;
    this.earlier = new ReusableSubtrees(previous, length, reserve);
    this.tree = new SyntaxBuilder(driver.tables, driver.stack);
    this.restorer = new ValueRestorer(driver, reducer);
    this.primitives = driver.tables.outline().primitives;
    hashes[0] = ReusableSubtrees.BOTTOM;
    driver.actions.keepRecipes();
  }

  /** What the next parse can reuse, after this one has succeeded. */
  PreviousParse finish(int behind, boolean isSound) {
    return new PreviousParse(
        tree.root(),
        driver.stack.ends[0],
        length,
        length,
        length,
        Math.max(behind, previous.behind()),
        isSound);
  }

  /** Notes the token that the driver has shifted. */
  void shifted(int flags, int examined, @Nullable Object mark) {
    boolean hasValue = driver.stack.values[driver.stack.top] != null;
    tree.shifted(flags | (hasValue ? SyntaxNode.OPAQUE : 0), examined, mark);
  }

  /** Notes the rule that the driver has reduced, with what a {@link ValueRestorer} needs. */
  void reduced(int rule, int ownFlags, int examined) {
    ParseStack stack = driver.stack;
    Function<Span, Object> recipe = driver.actions.takeRecipe();
    SyntaxNode[] parts = tree.parts(rule);
    int inherited = SyntaxNode.inherited(parts);
    int flags = ownFlags | inherited | (conversions.spans == spans ? 0 : SyntaxNode.HAS_SPAN);
    spans = conversions.spans;
    Object value;
    if ((flags & SyntaxNode.OPAQUE) != 0 || driver.rules.kind[rule] == RuleTable.GATHER) {
      value = null;
    } else if ((flags & SyntaxNode.HAS_SPAN) == 0) {
      // The slot of a primitive may still hold any object, and with it an old source.
      boolean isPrimitive = primitives[driver.rules.left[rule]] >= 0;
      value = isPrimitive ? Long.valueOf(stack.bits[stack.top]) : stack.values[stack.top];
    } else if ((inherited & SyntaxNode.HAS_SPAN) == 0) {
      value = stack.starts[stack.top] == ParseStack.EMPTY ? null : recipe;
    } else {
      boolean passesOn = parts.length == 1 && driver.rules.kind[rule] == RuleTable.KEEP;
      value = passesOn && parts[0].rule >= 0 ? parts[0].value : null;
    }
    tree.reduced(rule, parts, flags, examined, value);
  }

  /** Notes that the stack that is matched has changed from a slot up. */
  void changed(int slot) {
    hashed = Math.min(hashed, slot);
  }

  /** Whether a node begins as the token does that is on top of a stack, and can be taken over. */
  boolean matches(ParseStack stack, @Nullable Object mark) {
    int top = stack.top;
    int from = stack.ends[top - 1];
    match = earlier.seek(from);
    if (match == null || match.gap != stack.starts[top] - from) {
      return false;
    }
    lead = 0;
    while (hashUpTo(stack, top - 1 - lead) != earlier.context()) {
      if (stack.starts[top - 1 - lead] != ParseStack.EMPTY) {
        return false;
      }
      lead++;
    }
    int empties = 0;
    SyntaxNode first = match;
    while (first.rule != SyntaxNode.TOKEN) {
      SyntaxNode[] parts = first.parts();
      int part = 0;
      while (parts[part].gap == ParseStack.EMPTY) {
        part++;
      }
      empties += part;
      first = parts[part];
    }
    return empties == lead
        && first.state == stack.states[top]
        && first.length == stack.ends[top] - from
        && !first.is(SyntaxNode.DECIDED)
        && Objects.equals(first.value, mark);
  }

  private long hashUpTo(ParseStack stack, int slot) {
    if (slot >= hashes.length) {
      hashes = Arrays.copyOf(hashes, 2 * slot);
    }
    for (; hashed <= slot; hashed++) {
      hashes[hashed] =
          ReusableSubtrees.hash(
              hashes[hashed - 1], stack.states[hashed], stack.starts[hashed] == ParseStack.EMPTY);
    }
    return hashes[slot];
  }

  /**
   * Puts the node that {@link #matches}, and those that follow it, in the place of its beginning on
   * the driver's stack. Returns their last token, or null if the beginning must stay.
   */
  @Nullable Token takeOver() {
    ParseStack stack = driver.stack;
    int base = stack.top - lead;
    int itemCount = driver.items.size;
    for (int slot = stack.top; slot >= base; slot--) {
      SyntaxNode node = tree.node(slot);
      if (node.is(SyntaxNode.OPAQUE)) {
        return null;
      }
      boolean holdsItems = node.rule >= 0 && driver.rules.kind[node.rule] == RuleTable.GATHER;
      itemCount = holdsItems ? Range.from(stack.bits[slot]) : itemCount;
    }
    stack.top = base - 1;
    driver.items.size = itemCount;
    // A step changes the list below it.
    changed(Math.max(1, base - 1));
    SyntaxNode last = requireNonNull(match);
    for (SyntaxNode node = last; node != null; node = earlier.next()) {
      restorer.restore(node);
      tree.put(node);
      last = node.gap == ParseStack.EMPTY ? last : node;
    }
    // The records that were built on the way have left their traces.
    driver.actions.takeRecipe();
    spans = conversions.spans;
    SyntaxNode token = last.lastToken();
    int end = stack.ends[stack.top];
    return new Token(
        Token.Role.READ,
        token.kind(driver.tables),
        end - token.length + token.gap,
        end,
        token.gap > 0,
        null,
        token.value);
  }

  /** The lowest slot that the last takeover may have changed. */
  int firstChanged() {
    return hashed;
  }
}
