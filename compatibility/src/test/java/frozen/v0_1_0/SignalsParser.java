package frozen.v0_1_0;

import dev.prodigram.runtime.Machine;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Tables;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.lang.AssertionError;
import java.lang.CharSequence;
import java.lang.Class;
import java.lang.Exception;
import java.lang.Object;
import java.lang.Override;
import java.lang.SuppressWarnings;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Parses the grammar {@code Signals}. Prodigram generates this class from the grammar's annotations.
 */
@SuppressWarnings({
    "all",
    "auxiliaryclass",
    "cast",
    "deprecation",
    "exports",
    "rawtypes",
    "removal",
    "serial",
    "unchecked"
})
final class SignalsParser {
  private static final Parser<Signals> PARSER = Machine.parser(new Run());

  private SignalsParser() {
  }

  /**
   * Parses the whole text.
   *
   * @param text the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Signals parse(CharSequence text) {
    return parser().parse(text);
  }

  /**
   * Parses the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark).
   *
   * @param file the input
   * @return the input's value
   * @throws ParseException if the input has no value
   * @throws IOException if the input cannot be read
   */
  public static Signals parse(Path file) throws IOException {
    return parser().parse(file);
  }

  /**
   * Parses all that the reader gives (and leaves it open).
   *
   * @param reader the input
   * @return the input's value
   * @throws ParseException if the input has no value
   * @throws IOException if the input cannot be read
   */
  public static Signals parse(Reader reader) throws IOException {
    return parser().parse(reader);
  }

  /**
   * Parses the whole source.
   *
   * @param source the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Signals parse(Source source) {
    return parser().parse(source);
  }

  /**
   * Parses the whole text, going on past every error.
   *
   * @param text the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Signals> recover(CharSequence text) {
    return parser().recover(text);
  }

  /**
   * Parses the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark), going on past every error.
   *
   * @param file the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Signals> recover(Path file) throws IOException {
    return parser().recover(file);
  }

  /**
   * Parses all that the reader gives (and leaves it open), going on past every error.
   *
   * @param reader the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Signals> recover(Reader reader) throws IOException {
    return parser().recover(reader);
  }

  /**
   * Parses the whole source, going on past every error.
   *
   * @param source the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Signals> recover(Source source) {
    return parser().recover(source);
  }

  /**
   * The parser with its default options. It is immutable and thread-safe.
   *
   * @return the parser
   */
  public static Parser<Signals> parser() {
    return PARSER;
  }

  private static final class Run extends Machine implements Serializable, Supplier<Machine> {
    private static final long serialVersionUID = 1;

    @Override
    protected void build(int rule, int base, long range) {
      switch (rule) {
        case 0 -> setValue(base, makeSignals(bits(base + 1), range));
        case 1 -> setValue(base, makeLevel(value(base), range));
        default -> throw new AssertionError(rule);
      }
    }

    final Object makeSignals(long part0, long range) {
      try {
        return new Signals(this.<Signals.Level>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLevel(Object part0, long range) {
      try {
        return new Signals.Level((int) part0);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    @Override
    public Machine get() {
      return new Run();
    }

    @Override
    protected Tables tables() {
      return Packed.TABLES;
    }

    @Override
    protected void drain(int rule, int base, int from, int to, Consumer<Object> sink) {
      switch (rule) {
        case 0 -> {
          if (from <= 1 && 1 < to) {
            for (int item = firstItem(bits(base + 1)); item < endItem(bits(base + 1)); item++) {
              if (itemTag(item) == 0) sink.accept((Signals.Level) itemValue(item));
            }
          }
        }
        default -> {}
      }
    }

    @Override
    protected Class<?>[] elementTypes() {
      return new Class<?>[] {Signals.Level.class};
    }
  }

  private static final class Packed {
    static final Tables TABLES = new Tables(1,
    "__af6a,b*b1b$b/b6bd/a(b9b(b/bc_b__a____```_______`aa____ba___baa`___e`__aa__dbh_d_`efbc```c`_aa`db_`__`_a__``_a``cd__`aa__a__b___`b____``_``g_`__c__dek(b1b'b#`2b)b#`,b1b3b8b7bb*`+`*`b*`/`*`b*`,`*`d/a(b9b(b/bc6b.b,b3bei_hdq`f``a`i`a`a`bc`d`e_ba`bb`cc`d`_a_b__`e`a`_`c_```b`a__________`d`_d_____eh````r`c__`_`+``/``,`_b____`_`fbcefaea_ag_`_`b`ca`c`e`a`f_`_abcdef");
  }
}
