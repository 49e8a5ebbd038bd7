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
import java.lang.String;
import java.lang.SuppressWarnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Parses the grammar {@code Script}. Prodigram generates this class from the grammar's annotations.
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
final class ScriptParser {
  private static final Parser<Script> PARSER = Machine.parser(new Run());

  private ScriptParser() {
  }

  /**
   * Parses the whole text.
   *
   * @param text the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Script parse(CharSequence text) {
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
  public static Script parse(Path file) throws IOException {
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
  public static Script parse(Reader reader) throws IOException {
    return parser().parse(reader);
  }

  /**
   * Parses the whole source.
   *
   * @param source the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Script parse(Source source) {
    return parser().parse(source);
  }

  /**
   * Parses the whole text, going on past every error.
   *
   * @param text the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Script> recover(CharSequence text) {
    return parser().recover(text);
  }

  /**
   * Parses the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark), going on past every error.
   *
   * @param file the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Script> recover(Path file) throws IOException {
    return parser().recover(file);
  }

  /**
   * Parses all that the reader gives (and leaves it open), going on past every error.
   *
   * @param reader the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Script> recover(Reader reader) throws IOException {
    return parser().recover(reader);
  }

  /**
   * Parses the whole source, going on past every error.
   *
   * @param source the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Script> recover(Source source) {
    return parser().recover(source);
  }

  /**
   * The parser with its default options. It is immutable and thread-safe.
   *
   * @return the parser
   */
  public static Parser<Script> parser() {
    return PARSER;
  }

  private static final class Run extends Machine implements Serializable, Supplier<Machine> {
    private static final long serialVersionUID = 1;

    @Override
    protected void build(int rule, int base, long range) {
      switch (rule) {
        case 0 -> setValue(base, makeScript(bits(base), range));
        case 1 -> setValue(base, makeScript_2(range));
        case 2 -> setValue(base, makeAssign(token(base), value(base + 2), range));
        case 3 -> setValue(base, makeWhile(value(base + 1), bits(base + 5), range));
        case 4 -> setValue(base, makeIf(value(base + 1), value(base + 3), value(base + 5), range));
        case 5 -> setValue(base, makeIf_2(value(base + 1), value(base + 3), range));
        case 6 -> setValue(base, makeTerm(value(base + 1), range));
        case 7 -> setValue(base, makeVariable(token(base), range));
        case 8 -> setValue(base, makeBinary(value(base), value(base + 2), range));
        case 9 -> setValue(base, makeBinary_2(value(base), value(base + 2), range));
        case 10 -> setValue(base, makeBinary_3(value(base), value(base + 2), range));
        case 11 -> setValue(base, makeRoute(bits(base + 1), range));
        case 12 -> setValue(base, makeHex(token(base), range));
        default -> throw new AssertionError(rule);
      }
    }

    final Object makeScript(long part0, long range) {
      try {
        return new Script(this.<Script.Statement>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeScript_2(long range) {
      try {
        return new Script(List.<Script.Statement>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeAssign(long part0, Object part1, long range) {
      try {
        return new Script.Assign(toText(part0, 0, 0), (Script.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeWhile(Object part0, long part1, long range) {
      try {
        return new Script.While((Script.Term) part0, this.<Script.Statement>list(part1));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeIf(Object part0, Object part1, Object part2, long range) {
      try {
        return new Script.If((Script.Term) part0, (Script.Statement) part1,
            Optional.ofNullable((Script.Statement) part2));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeIf_2(Object part0, Object part1, long range) {
      try {
        return new Script.If((Script.Term) part0, (Script.Statement) part1,
            Optional.<Script.Statement>empty());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeTerm(Object part0, long range) {
      try {
        return part0;
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeVariable(long part0, long range) {
      try {
        return new Script.Variable(toText(part0, 0, 0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeBinary(Object part0, Object part1, long range) {
      try {
        return new Script.Binary((Script.Term) part0, Script.Operator.PLUS, (Script.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeBinary_2(Object part0, Object part1, long range) {
      try {
        return new Script.Binary((Script.Term) part0, Script.Operator.MINUS, (Script.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeBinary_3(Object part0, Object part1, long range) {
      try {
        return new Script.Binary((Script.Term) part0, Script.Operator.TIMES, (Script.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeRoute(long part0, long range) {
      try {
        List<String> steps_ = new ArrayList<>(0 + to(part0) - from(part0));
        for (int item = firstItem(part0); item < endItem(part0); item++) {
          switch (itemTag(item)) {
            case 0 -> steps_.add(toText(itemToken(item), 0, 0));
            default -> {}
          }
        }
        return new Script.Route(fixed(steps_));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeHex(long part0, long range) {
      try {
        return Script.hex(toText(part0, 2, 0));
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
    protected Object readOn(int kind, long token, Cursor cursor) throws Exception {
      return switch (kind) {
        case 18 -> (Object) Script.counted(toInt(token, 0, 1), cursor);
        default -> throw new AssertionError(kind);
      };
    }

    @Override
    protected void drain(int rule, int base, int from, int to, Consumer<Object> sink) {
      switch (rule) {
        case 0 -> {
          if (from <= 0 && 0 < to) {
            for (int item = firstItem(bits(base)); item < endItem(bits(base)); item++) {
              if (itemTag(item) == 0) sink.accept((Script.Statement) itemValue(item));
            }
          }
        }
        default -> {}
      }
    }

    @Override
    protected Class<?>[] elementTypes() {
      return new Class<?>[] {Script.Statement.class};
    }
  }

  private static final class Packed {
    static final Tables TABLES = new Tables(1,
    "__ie6a&b5b,b3b7be$a6b6b,b*b1bd:a+b,b/b(ba,a)bc7a(b5b0bg9a$b5b,b$b%b/b(be%a,b1b$b5b<bd5a2b8b7b(bb+b(b;bf&b2b8b1b7b(b'bq_`__`_____________`c`______af`_e____be`______bc`______cbb______d`b______ebb______ebb______ebb______fab_a`___g`b______h`b`______`aa____ba___aaa`___e`__a`_f`ca_`__ba__fbca``__e`__aa__rd*`_r_gfxas%`)`b&`hytuvizjkracc```_`ad`hda`cdf``bk```dcbh``cj````oebae````b`e`mdbae```hd_`bb`bcb`zm_b__`cadb_``cde__`b____`c_`bl__`c_`bm__`aa__n___b__a``c``n__`c_`bo_g___`c_`bp__``+a`cr``l__m___`d____ae_f#b__o___`g____`h___p___ai_j0`_`o_`k3b___`c_`b|__`c_`b}__`c_`b~__a__`c``#`_b__f___``'c_``_`l____am_n$`___am_n(`__j___ao_pt__q___a__`ca``d'`__a__`c``(`__aq_`c``n_d__c__rtk(b1b'b#`2b)b#`,b1b3b8b7bc1a$a0a(ab*`@`*`f1a(a:a/a,a1a(af*`:b+b,b/b(b*`b*`=`*`e,a1a'a(a1a7ae'a(a'a(a1a7ac*`,b)b*`e*`(b/b6b(b*`b*`+`*`b*`,`*`b*`.`*`b*`0`*`b*`-`*`b*`'`*`b*`1`*`b+b(b;bf&b2b8b1b7b(b'bc6b.b,b3bf&b2b0b0b(b1b7by,`_hdq`b`a``````````h`a`byc``c`````a`e`b``a,``a`a`b`cdefg`hi`jkl`m`n`n`opqrstrurvrwxr`%`_ka`bb`dc`ed`fe`gf"
    + "`hg`ih`li`mj`pk`tl`w`_a_b_c_d_e_f_g_h__`m`u_`n`q_`o`s_`p`vi__`q`t_`r`p_`s`uj__`t`pk__`vio```````````vio`````````_`xlj`b```````````__`z`j_`{`x_`|dj`c````|dj`c``_`~`k_`#``c`__`%``a`_`l_`n`i`j`m`k`l`o`d`a`g`h`c________io``````````______io``````````io``````````_________________`c``_u`_`w__kaa`b````````p`_y____q`_}__`_r`_$`____`s`&`__eh````r_`bef`i`j_`__`@`_d:b+b,b/b(b`=`__a,b)bc(b/b6b(b`+``,``.``0``-``'``1`__d____`___`_t`aubcudbetfgudshsgudsiuj`ukuuluumunvpqsts`vo`u``a`a``a`aa``aaa`abbaa)`_```dake`*`a_+``a`x`u`&``(``)`cesbbdlefbb`,`cbvbbcvbbb`-`a'`f`f`z`}`$`ame`c`w`/``gcya`bcyba`cybbaane`0``h`oai}`p`j_`ab_cdefghijklmnopqrstuvwxyz{|}~#`$`%`&`'`(`");
  }
}
