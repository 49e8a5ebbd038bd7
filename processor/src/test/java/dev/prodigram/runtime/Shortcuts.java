package dev.prodigram.runtime;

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
    Arrays.fill(parser.tables().product.starts, on ? Product.UNKNOWN : Product.UNSURE);
  }

  /** A parser that runs as it would if the grammar were too large for coded states. */
  public static Parser<?> withoutCodedStates(Parser<?> parser) {
    try {
      Field isCoded = Tables.class.getDeclaredField("isCoded");
      isCoded.setAccessible(true);
      isCoded.set(parser.tables(), false);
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
      lendTo(coded).build(rule, base, range);
    }

    @Override
    protected Tables tables() {
      return coded.tables();
    }
  }
}
