package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds the values of a mended text. A node for which user code throws has no value, and neither
 * has any node around it, up to the nearest list or optional part, which leaves it out.
 */
final class RecoveringBuilder extends Driver {
  private static final int LABEL = ParseStack.EMPTY - 1;

  final Conversions conversions;
  private final TokenBuffer buffer;
  private final ErrorList errors;
  private final boolean builds;
  private boolean isDispensing;

  /** The slots whose symbols have no value. */
  private final BitSet spoilt = new BitSet();

  /** The offsets at which the values differ from what the user wrote. */
  private final NavigableSet<Integer> changes = new TreeSet<>();

  /** The kind of the empty token that the rule which is being built begins with. */
  private int firstKind;

  RecoveringBuilder(Session session, TokenBuffer buffer, ErrorList errors, Mode mode) {
    super(session, buffer, mode);
    this.buffer = buffer;
    this.errors = errors;
    this.builds = mode != Mode.SILENT;
    this.conversions = new Blanks(session);
    attach(conversions, session.options());
  }

  /** Shifts the buffer's next token. */
  void take(int state) {
    Token word = buffer.remove();
    for (; word.role() == Token.Role.DELETED; word = buffer.remove()) {
      changes.add(word.start());
    }
    buffer.built = word;
    shift(state, word.start(), word.end(), word.value());
    if (word.role() == Token.Role.MADE_UP) {
      changes.add(word.start());
    }
    if (word.value() == Token.NO_VALUE && builds) {
      spoilt.set(stack.top);
    }
  }

  /** Takes up to that many symbols off the stack, and returns where the first of them began. */
  int discard(int slots) {
    GrammarTable outline = tables.outline();
    int base = Math.max(1, stack.top - slots + 1);
    int start = stack.top == 0 ? stack.ends[0] : stack.span(base).start();
    for (; stack.top >= base; stack.top--) {
      for (int item : outline.kernels[stack.states[stack.top]]) {
        if (builds
            && outline.symbols[item] >= states.terminals
            && rules.kind[outline.cheapest[outline.symbols[item]]] == RuleTable.GATHER) {
          items.size = Range.from(stack.bits[stack.top]);
        }
      }
      spoilt.clear(stack.top);
    }
    return start;
  }

  @Override
  public void reduce(int rule) {
    super.reduce(rule);
    // Only a rule that keeps its first symbol's value leaves marks above itself.
    if (spoilt.length() > stack.top + 1) {
      spoilt.clear(stack.top + 1, spoilt.length());
    }
  }

  @Override
  public void act(int rule, int base) {
    int first = rules.firstItems[rule];
    int used = first < 0 ? items.size : Range.from(stack.bits[base + first]);
    if (spoilt.length() <= base || dispense(rule, base)) {
      try {
        labelEmptyTokens(rule, base);
        super.act(rule, base);
        spoilt.clear(base, stack.top + 1);
        return;
      } catch (LimitException fatal) {
        throw fatal;
      } catch (ParseException error) {

        report(error);
      } finally {
        isDispensing = false;
        for (int slot = base; slot <= stack.top; slot++) {
          stack.starts[slot] =
              stack.starts[slot] < ParseStack.EMPTY ? stack.ends[slot] : stack.starts[slot];
        }
      }
    }
    GrammarTable outline = tables.outline();
    boolean isList = outline.lists.get(rules.left[rule]);
    boolean extending = outline.extendsList.get(rule);
    items.size = extending ? Range.to(stack.bits[base]) : used;
    if (!extending) {
      stack.bits[base] = Range.of(used, used);
    }
    changes.add(stack.ends[stack.top]);
    spoilt.clear(base, stack.top + 1);
    spoilt.set(base, !isList);
  }

  /**
   * Several tokens can be made up at one offset, and generated code knows a token by its range
   * alone. So while it runs, and in items, an empty token's start is {@code LABEL} less its kind.
   * Only a production's first token cannot be labelled, as its span starts there.
   */
  private void labelEmptyTokens(int rule, int base) {
    boolean isFirst = rules.kind[rule] != RuleTable.GATHER;
    for (int slot = base; slot <= stack.top && !changes.isEmpty(); slot++) {
      int start = stack.starts[slot];
      int symbol = start == stack.ends[slot] ? tables.outline().token(stack.states[slot]) : -1;
      if (symbol >= 0 && symbol < states.terminals && !isFirst) {
        stack.starts[slot] = LABEL - symbol;
      } else if (isFirst && start != ParseStack.EMPTY) {
        firstKind = symbol < states.terminals ? Math.max(symbol, TokenTable.END) : TokenTable.END;
        isFirst = false;
      }
    }
  }

  /** Puts null for each symbol that has no value, if the rule can do without them all. */
  private boolean dispense(int rule, int base) {
    GrammarTable outline = tables.outline();
    for (int slot = spoilt.nextSetBit(base); slot >= 0; slot = spoilt.nextSetBit(slot + 1)) {
      if (!outline.dispensable.get(outline.firstItem[rule] + slot - base)) {
        return false;
      }
      stack.values[slot] = null;
    }
    isDispensing = true;
    return true;
  }

  @Override
  public void object(SyntaxException error) {
    report(error);
  }

  /** What is said of a part that was changed follows from an error that is reported already. */
  private void report(ParseException error) {
    Integer change = changes.ceiling(error.span().start());
    if (change == null || change > error.span().end()) {
      errors.add(error);
    } else {
      errors.faults++;
    }
  }

  @Nullable Object value() {
    return spoilt.isEmpty() ? result() : null;
  }

  /** Converts the empty text of a token that was made up. */
  private final class Blanks extends Conversions {
    Blanks(Session session) {
      super(session.source(), session.options().maxDigits());
    }

    @Override
    public <E> List<E> kept(List<E> elements) {
      if (isDispensing) {
        elements.removeAll(Collections.singleton(null));
      }
      return elements;
    }

    private boolean isMadeUp(long token) {
      return (Range.from(token) <= LABEL || Range.from(token) == Range.to(token))
          && changes.contains(Range.to(token));
    }

    private long plain(long token) {
      return Range.from(token) <= LABEL ? Range.of(Range.to(token), Range.to(token)) : token;
    }

    @Override
    public String toText(long token, int before, int after) {
      int start = Range.from(token);
      return isMadeUp(token)
          ? tables.outline().literals[start <= LABEL ? LABEL - start : firstKind]
          : super.toText(plain(token), before, after);
    }

    @Override
    public Span span(long token) {
      return super.span(plain(token));
    }

    @Override
    public int toInt(long token, int before, int after) {
      return isMadeUp(token) ? 0 : super.toInt(plain(token), before, after);
    }

    @Override
    public long toLong(long token, int before, int after) {
      return isMadeUp(token) ? 0 : super.toLong(plain(token), before, after);
    }

    @Override
    public double toDouble(long token, int before, int after) {
      return isMadeUp(token) ? 0 : super.toDouble(plain(token), before, after);
    }

    @Override
    public BigInteger toBigInteger(long token, int before, int after) {
      return isMadeUp(token) ? BigInteger.ZERO : super.toBigInteger(plain(token), before, after);
    }

    @Override
    public BigDecimal toBigDecimal(long token, int before, int after) {
      return isMadeUp(token) ? BigDecimal.ZERO : super.toBigDecimal(plain(token), before, after);
    }
  }
}
