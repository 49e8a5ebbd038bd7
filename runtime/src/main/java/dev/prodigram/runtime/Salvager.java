package dev.prodigram.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds the values of a mended text. A node for which user code throws has no value, and neither
 * has any node around it, up to the nearest list or optional part, which leaves it out.
 */
final class Salvager extends Driver {
  private final Tape tape;
  private final Errors errors;
  private final boolean builds;
  private boolean isDispensing;

  /** The slots whose symbols have no value. */
  private final BitSet spoilt = new BitSet();

  /** The offsets at which the values differ from what the user wrote. */
  private final NavigableSet<Integer> changes = new TreeSet<>();

  /**
   * By offset, the text of a literal that was made up there. A range cannot tell two at one offset
   * apart, so those have none.
   */
  private final Map<Integer, String> madeUp = new HashMap<>();

  Salvager(Session session, Tape tape, Errors errors, Mode mode) {
    super(session, tape, mode);
    this.tape = tape;
    this.errors = errors;
    this.builds = mode != Mode.SILENT;
    attach(new Blanks(session), session.options());
  }

  /** Shifts the tape's next token. */
  void take(int state) {
    InputWord word = tape.unbuilt.remove();
    for (; word.role() == InputWord.Role.DELETED; word = tape.unbuilt.remove()) {
      changes.add(word.start());
    }
    tape.built = word;
    shift(state, word.start(), word.end(), word.value());
    if (word.role() == InputWord.Role.MADE_UP) {
      changes.add(word.start());
      madeUp.merge(word.start(), tables.outline().literals[word.kind()], (one, other) -> "");
    }
    if (word.value() == InputWord.NO_VALUE && builds) {
      spoilt.set(stack.top);
    }
  }

  /** Takes up to that many symbols off the stack, and returns where the first of them began. */
  int discard(int slots) {
    Outline outline = tables.outline();
    int base = Math.max(1, stack.top - slots + 1);
    int start = stack.top == 0 ? stack.ends[0] : stack.span(base).start();
    for (; stack.top >= base; stack.top--) {
      for (int item : outline.kernels[stack.states[stack.top]]) {
        if (builds
            && outline.symbols[item] >= states.terminals
            && rules.kind[outline.cheapest[outline.symbols[item]]] == RuleTable.GATHER) {
          items.size = Machine.from(stack.bits[stack.top]);
        }
      }
      spoilt.clear(stack.top);
    }
    return start;
  }

  @Override
  void reduce(int rule) {
    super.reduce(rule);
    // Only a rule that keeps its first symbol's value leaves marks above itself.
    if (spoilt.length() > stack.top + 1) {
      spoilt.clear(stack.top + 1, spoilt.length());
    }
  }

  @Override
  void act(int rule, int base) {
    int first = rules.firstItems[rule];
    int used = first < 0 ? items.size : Machine.from(stack.bits[base + first]);
    if (spoilt.length() <= base || dispense(rule, base)) {
      try {
        super.act(rule, base);
        spoilt.clear(base, stack.top + 1);
        return;
      } catch (LimitException fatal) {
        throw fatal;
      } catch (ParseException error) {

        report(error);
      } finally {
        isDispensing = false;
      }
    }
    Outline outline = tables.outline();
    boolean isList = outline.lists.get(rules.left[rule]);
    boolean extending = outline.extendsList.get(rule);
    items.size = extending ? Machine.to(stack.bits[base]) : used;
    if (!extending) {
      stack.bits[base] = Machine.range(used, used);
    }
    changes.add(stack.ends[stack.top]);
    spoilt.clear(base, stack.top + 1);
    spoilt.set(base, !isList);
  }

  /** Puts null for each symbol that has no value, if the rule can do without them all. */
  private boolean dispense(int rule, int base) {
    Outline outline = tables.outline();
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
  void object(SyntaxException error) {
    report(error);
  }

  /** What is said of a part that was changed follows from an error that is reported already. */
  private void report(ParseException error) {
    Integer change = changes.ceiling(error.span().start());
    if (change == null || change > error.span().end()) {
      errors.add(error);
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
    <E> List<E> toList(List<E> elements) {
      if (isDispensing) {
        elements.removeAll(Collections.singleton(null));
      }
      return super.toList(elements);
    }

    private boolean isMadeUp(long token) {
      return Machine.from(token) == Machine.to(token) && changes.contains(Machine.to(token));
    }

    @Override
    String toText(long token, int before, int after) {
      return isMadeUp(token)
          ? madeUp.getOrDefault(Machine.to(token), "")
          : super.toText(token, before, after);
    }

    @Override
    int toInt(long token, int before, int after) {
      return isMadeUp(token) ? 0 : super.toInt(token, before, after);
    }

    @Override
    long toLong(long token, int before, int after) {
      return isMadeUp(token) ? 0 : super.toLong(token, before, after);
    }

    @Override
    double toDouble(long token, int before, int after) {
      return isMadeUp(token) ? 0 : super.toDouble(token, before, after);
    }

    @Override
    BigInteger toBigInteger(long token, int before, int after) {
      return isMadeUp(token) ? BigInteger.ZERO : super.toBigInteger(token, before, after);
    }

    @Override
    BigDecimal toBigDecimal(long token, int before, int after) {
      return isMadeUp(token) ? BigDecimal.ZERO : super.toBigDecimal(token, before, after);
    }
  }
}
