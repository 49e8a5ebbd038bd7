package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.table.LazyDfa;
import dev.prodigram.runtime.internal.table.ParseTables;
import java.lang.reflect.Field;
import java.util.Arrays;

/**
 * Turns off the runtime's ways to go faster, so that tests can compare each with its plain twin. A
 * change holds for every parser of the grammar.
 */
public final class Shortcuts {
  private Shortcuts() {}

  /** Turns the product automaton on or off. */
  public static void setProduct(Parser<?> parser, boolean on) {
    Arrays.fill(parser.sessions().tables().product.starts, on ? LazyDfa.UNKNOWN : LazyDfa.UNSURE);
  }

  /** A parser that runs as it would if the grammar were too large for coded states. */
  public static Parser<?> withoutCodedStates(Parser<?> parser) {
    try {
      Field isCoded = ParseTables.class.getDeclaredField("isCoded");
      isCoded.setAccessible(true);
      isCoded.set(parser.sessions().tables(), false);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("isCoded", e);
    }
    return Machine.parser(() -> new Uncoded(parser.machines.get()));
  }

  private static final class Uncoded extends Machine {
    private final Machine coded;

    Uncoded(Machine coded) {
      this.coded = coded;
    }

    @Override
    protected void build(int rule, int base, long range) {
      coded.actions().attach(stack, items, conversions, Integer.MAX_VALUE);
      coded.build(rule, base, range);
    }

    @Override
    protected Tables tables() {
      return coded.tables();
    }
  }
}
