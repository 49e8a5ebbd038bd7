package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.incremental.Subtree.Leaf;
import dev.prodigram.runtime.internal.lex.Hashes;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.text.Range;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parse that keeps its tree, and takes over pieces of the last one's.
 *
 * <p>Lexing depends on the whole stack, so it is not enough that the top states agree. A piece is
 * taken over if its first token has left the same stack of states as it did before, and all the
 * text that was examined for it is unchanged. The parser would then make the same moves again, and
 * so too for the steps of a list that follow the piece.
 */
public final class Reparser extends Driver {
  /** How many steps make a bundle. */
  private static final int BUNDLE = 32;

  private final ReusableSubtrees tokens;
  private final Conversions conversions;
  private final GrammarTable outline;
  private final RebuildCompiler script;

  /** By slot: its piece, the hash of the states up to it, and the number of items up to it. */
  private Subtree[] pieces = new Subtree[32];

  private long[] hashes = new long[32];
  private int[] itemCounts = new int[32];

  /** The session's source need only begin as the real one does. */
  public Reparser(Session session, Source source, ReusableSubtrees tokens) {
    super(session, tokens, Mode.EXACT);
    this.tokens = tokens;
    this.conversions = new RopeConversions(source, session.options().maxDigits());
    this.outline = tables.outline();
    this.script = new RebuildCompiler(tables);
    attach(conversions, session.options());
    stack.source = source;
    actions.keepRecipes();
    hashes[0] = 1;
    tokens.context = 1;
  }

  public PreviousParse memory() {
    int length = tokens.length;
    int behind = Math.max(tokens.memory.behind(), tokens.lexer.behind);
    return new PreviousParse(pieces[1], stack.ends[0], length, length, length, behind);
  }

  @Override
  public void shift(int state, int start, int end, @Nullable Object value) {
    super.shift(state, start, end, value);
    Leaf leaf = tokens.unshifted.remove();
    leaf.state = state;
    place(leaf);
    leaf.shiftedTo = deciding ? 0 : tokens.context;
    Subtree old = deciding ? null : tokens.offered;
    if (old != null
        && old.rule != Subtree.TOKEN
        && old.first != null
        && old.first.shiftedTo == leaf.shiftedTo
        && old.first.gap == leaf.gap
        && old.first.length == leaf.length) {
      takeOver(old);
    }
  }

  private void takeOver(Subtree old) {
    stack.top -= 1 + old.lead;
    items.size = itemCounts[stack.top];
    for (Subtree piece = old; piece != null; piece = tokens.nextStep()) {
      tokens.skip(piece, stack.ends[stack.top]);
      Subtree instructions = piece;
      if (piece.code == null) {
        instructions = new Subtree(piece.rule);
        script.flatten(piece, instructions);
      }
      RebuildInterpreter.run(instructions, this);
      // A record that was built on the way has left its recipe.
      actions.takeRecipe();
      if (piece.isStep) {
        extend(piece);
      } else {
        place(piece);
      }
    }
    stack.states[stack.top] = old.state;
    place(pieces[stack.top]);
  }

  @Override
  public void reduce(int rule) {
    int spans = conversions.spans;
    int top = stack.top;
    super.reduce(rule);
    Function<Span, Object> recipe = actions.takeRecipe();
    int base = stack.top;
    boolean isStep = outline.extendsList.get(rule);
    Subtree piece = new Subtree(rule, pieces, isStep ? base + 1 : base, top + 1);
    piece.isStep = isStep;
    if (!piece.hasSpan && piece.gap != ParseStack.EMPTY) {
      piece.recipe = recipe;
    } else if (piece.count == 1 && rules.kind[rule] == RuleTable.KEEP) {
      piece.recipe = piece.parts[0].recipe;
    }
    piece.hasSpan |= conversions.spans != spans;
    piece.state = stack.states[base];
    piece.ahead = tokens.lexer.examined - stack.ends[base];
    piece.isDecided = deciding;
    if (rules.kind[rule] == RuleTable.GATHER && piece.hasAllRecipes()) {
      script.keepItems(piece, this, isStep ? itemCounts[base] : Range.from(stack.bits[base]));
    } else if (isStep) {
      script.flatten(piece, piece);
    } else if (!piece.hasSpan) {
      // The slot of a primitive may still hold any object, and with it an old source.
      piece.value = outline.primitives[rules.left[rule]] < 0 ? stack.values[base] : null;
      piece.bits = stack.bits[base];
    }
    place(isStep ? extend(piece) : piece);
  }

  /** Adds a step to the list on top. No old list is taken over whole, so this is a new one. */
  private Subtree extend(Subtree step) {
    Subtree list = pieces[stack.top];
    if (list.rule != Subtree.LIST) {
      list = new Subtree(Subtree.LIST, pieces, stack.top, stack.top + 1);
      list.state = step.state;
      pieces[stack.top] = list;
    }
    list.add(step);
    list.loose = step.rule == Subtree.BUNDLE ? 0 : list.loose + 1;
    if (list.loose == BUNDLE) {
      Subtree bundle = new Subtree(Subtree.BUNDLE, list.parts, list.count - BUNDLE, list.count);
      bundle.isStep = true;
      bundle.isDecided = step.isDecided;
      bundle.state = step.state;
      script.flatten(bundle, bundle);
      list.count -= BUNDLE;
      list.parts[list.count++] = bundle;
      Arrays.fill(list.parts, list.count, list.count + BUNDLE - 1, null);
      list.loose = 0;
    }
    return list;
  }

  private void place(Subtree piece) {
    int top = stack.top;
    if (top == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * top);
      hashes = Arrays.copyOf(hashes, 2 * top);
      itemCounts = Arrays.copyOf(itemCounts, 2 * top);
    }
    pieces[top] = piece;
    itemCounts[top] = items.size;
    hashes[top] =
        Hashes.mix(hashes[top - 1], 2L * piece.state + (piece.gap == ParseStack.EMPTY ? 1 : 0));
    tokens.context = hashes[top];
  }

  @Override
  public boolean fail(LexerContext context) {
    return false;
  }
}
