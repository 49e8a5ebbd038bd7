package frozen.v0_1_0;

import dev.prodigram.runtime.Cursor;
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
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Parses the grammar {@code Letters}. Prodigram generates this class from the grammar's annotations.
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
final class LettersParser {
  private LettersParser() {
  }

  /**
   * Parses the whole text.
   *
   * @param text the input
   * @param grammar the instance whose methods build the values
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Letters.Bundle parse(CharSequence text, Letters grammar) {
    return parser(grammar).parse(text);
  }

  /**
   * Parses the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark).
   *
   * @param file the input
   * @param grammar the instance whose methods build the values
   * @return the input's value
   * @throws ParseException if the input has no value
   * @throws IOException if the input cannot be read
   */
  public static Letters.Bundle parse(Path file, Letters grammar) throws IOException {
    return parser(grammar).parse(file);
  }

  /**
   * Parses all that the reader gives (and leaves it open).
   *
   * @param reader the input
   * @param grammar the instance whose methods build the values
   * @return the input's value
   * @throws ParseException if the input has no value
   * @throws IOException if the input cannot be read
   */
  public static Letters.Bundle parse(Reader reader, Letters grammar) throws IOException {
    return parser(grammar).parse(reader);
  }

  /**
   * Parses the whole source.
   *
   * @param source the input
   * @param grammar the instance whose methods build the values
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Letters.Bundle parse(Source source, Letters grammar) {
    return parser(grammar).parse(source);
  }

  /**
   * Parses the whole text, going on past every error.
   *
   * @param text the input
   * @param grammar the instance whose methods build the values
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Letters.Bundle> recover(CharSequence text, Letters grammar) {
    return parser(grammar).recover(text);
  }

  /**
   * Parses the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark), going on past every error.
   *
   * @param file the input
   * @param grammar the instance whose methods build the values
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Letters.Bundle> recover(Path file, Letters grammar) throws IOException {
    return parser(grammar).recover(file);
  }

  /**
   * Parses all that the reader gives (and leaves it open), going on past every error.
   *
   * @param reader the input
   * @param grammar the instance whose methods build the values
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Letters.Bundle> recover(Reader reader, Letters grammar) throws
      IOException {
    return parser(grammar).recover(reader);
  }

  /**
   * Parses the whole source, going on past every error.
   *
   * @param source the input
   * @param grammar the instance whose methods build the values
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Letters.Bundle> recover(Source source, Letters grammar) {
    return parser(grammar).recover(source);
  }

  /**
   * The parser with its default options. It is immutable and thread-safe.
   *
   * @param grammar the instance whose methods build the values
   * @return the parser
   */
  public static Parser<Letters.Bundle> parser(Letters grammar) {
    Objects.requireNonNull(grammar, "grammar");
    return Machine.parser(new Run(grammar));
  }

  private static final class Run extends Machine implements Serializable, Supplier<Machine> {
    private static final long serialVersionUID = 1;

    final Letters grammar;

    Run(Letters grammar) {
      this.grammar = grammar;
    }

    @Override
    protected void build(int rule, int base, long range) {
      switch (rule) {
        case 0 -> setValue(base, makeBundle(bits(base), range));
        case 1 -> setValue(base, makeBundle_2(range));
        case 2 -> setValue(base, makeLetter(token(base + 1), value(base + 2), range));
        default -> throw new AssertionError(rule);
      }
    }

    final Object makeBundle(long part0, long range) {
      try {
        return new Letters.Bundle(this.<Letters.Letter>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeBundle_2(long range) {
      try {
        return new Letters.Bundle(List.<Letters.Letter>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLetter(long part0, Object part1, long range) {
      try {
        return new Letters.Letter(toText(part0, 0, 0), (Letters.Body) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    @Override
    public Machine get() {
      return new Run(grammar);
    }

    @Override
    protected Tables tables() {
      return Packed.TABLES;
    }

    @Override
    protected Object readOn(int kind, long token, Cursor cursor) throws Exception {
      return switch (kind) {
        case 3 -> (Object) grammar.body(cursor);
        case 5 -> {
          grammar.setClose(cursor);
          yield null;
        }
        default -> throw new AssertionError(kind);
      };
    }

    @Override
    protected boolean hasCursorState() {
      return true;
    }

    @Override
    protected void drain(int rule, int base, int from, int to, Consumer<Object> sink) {
      switch (rule) {
        case 0 -> {
          if (from <= 0 && 0 < to) {
            for (int item = firstItem(bits(base)); item < endItem(bits(base)); item++) {
              if (itemTag(item) == 0) sink.accept((Letters.Letter) itemValue(item));
            }
          }
        }
        default -> {}
      }
    }

    @Override
    protected Class<?>[] elementTypes() {
      return new Class<?>[] {Letters.Letter.class};
    }
  }

  private static final class Packed {
    static final Tables TABLES = new Tables(1,
    "__be%a8b1b'b/b(be/a(b7b7b(b5bc%b2b'b<be_`__`_____________`b`______a`b`______`aa____ba___aaa`___e`__a`__cch_c_`dfc```_`a`bdb_a__`db_``abc__`a____``a__d___a__````e__`b_`bg_e__c__b__cek(b1b'b#`2b)b#`,b1b3b8b7bc*`7b2b*`l2`>a$a0`=a@a>a$b0`=b@a-`2`c%b2b'b<bc6b.b,b3bg6b(b7b&a/b2b6b(bhp_hdq`c`u`cyem`c`ep`a`a`b`c`d`efege`k_`a`g_`b`f`__`d`d``dbe``_`f`c_`g`c`__`i`a`__`k`b`_`a_``_______`ca`_c____b`_e__`_c`_h____d`_j__`__eh````r___`_a7b2b__c____`___e`afbdeda``g_```da_e`a`f`c`b_`_abcdef");
  }
}
