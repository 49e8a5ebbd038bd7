package frozen.v0_1_0;

import dev.prodigram.runtime.Machine;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.Tables;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.lang.AssertionError;
import java.lang.CharSequence;
import java.lang.Class;
import java.lang.Exception;
import java.lang.Integer;
import java.lang.Long;
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import java.lang.SuppressWarnings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Parses the grammar {@code Orders}. Prodigram generates this class from the grammar's annotations.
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
final class OrdersParser {
  private static final Parser<Orders> PARSER = Machine.parser(new Run());

  private OrdersParser() {
  }

  /**
   * Parses the whole text.
   *
   * @param text the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Orders parse(CharSequence text) {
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
  public static Orders parse(Path file) throws IOException {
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
  public static Orders parse(Reader reader) throws IOException {
    return parser().parse(reader);
  }

  /**
   * Parses the whole source.
   *
   * @param source the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Orders parse(Source source) {
    return parser().parse(source);
  }

  /**
   * Parses the whole text, going on past every error.
   *
   * @param text the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Orders> recover(CharSequence text) {
    return parser().recover(text);
  }

  /**
   * Parses the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark), going on past every error.
   *
   * @param file the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Orders> recover(Path file) throws IOException {
    return parser().recover(file);
  }

  /**
   * Parses all that the reader gives (and leaves it open), going on past every error.
   *
   * @param reader the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Orders> recover(Reader reader) throws IOException {
    return parser().recover(reader);
  }

  /**
   * Parses the whole source, going on past every error.
   *
   * @param source the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Orders> recover(Source source) {
    return parser().recover(source);
  }

  /**
   * The parser with its default options. It is immutable and thread-safe.
   *
   * @return the parser
   */
  public static Parser<Orders> parser() {
    return PARSER;
  }

  private abstract static class Part0 extends Machine implements Serializable {
    private static final long serialVersionUID = 1;

    void build0(int rule, int base, long range) {
      switch (rule) {
        case 0, 1 -> setValue(base, makeOrders(bits(base), range));
        case 2 -> setValue(base, makeOrders_2(range));
        case 3, 19, 35, 51, 67, 83, 99, 115, 131, 147 -> setValue(base, makeOrder(token(base), token(base + 1), token(base + 3), token(base + 5), token(base + 7), range));
        case 4, 20, 36, 52, 68, 84, 100, 116, 132, 148 -> setValue(base, makeOrder_2(token(base), token(base + 1), token(base + 3), token(base + 5), token(base + 7), range));
        case 5, 21, 37, 53, 69, 85, 101, 117, 133, 149 -> setValue(base, makeOrder_3(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 6, 22, 38, 54, 70, 86, 102, 118, 134 -> setValue(base, makeOrder_4(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 7, 23, 39, 55, 71, 87, 103, 119, 135 -> setValue(base, makeOrder_5(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 8, 24, 40, 56, 72, 88, 104, 120, 136 -> setValue(base, makeOrder_6(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 9, 25, 41, 57, 73, 89, 105, 121, 137 -> setValue(base, makeOrder_7(token(base), token(base + 1), token(base + 3), range));
        case 10, 26, 42, 58, 74, 90, 106, 122, 138 -> setValue(base, makeOrder_8(token(base), token(base + 1), token(base + 3), range));
        case 11, 27, 43, 59, 75, 91, 107, 123, 139 -> setValue(base, makeOrder_9(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 12, 28, 44, 60, 76, 92, 108, 124, 140 -> setValue(base, makeOrder_10(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 13, 29, 45, 61, 77, 93, 109, 125, 141 -> setValue(base, makeOrder_11(token(base), token(base + 1), token(base + 3), range));
        case 14, 30, 46, 62, 78, 94, 110, 126, 142 -> setValue(base, makeOrder_12(token(base), token(base + 1), token(base + 3), range));
        case 15, 31, 47, 63, 79, 95, 111, 127, 143 -> setValue(base, makeOrder_13(token(base), token(base + 1), token(base + 3), range));
        case 16, 32, 48, 64, 80, 96, 112, 128, 144 -> setValue(base, makeOrder_14(token(base), token(base + 1), token(base + 3), range));
        case 17, 33, 49, 65, 81, 97, 113, 129, 145 -> setValue(base, makeOrder_15(token(base), token(base + 1), range));
        case 18, 34, 50, 66, 82, 98, 114, 130, 146 -> setValue(base, makeOrder_16(token(base), token(base + 1), range));
        default -> throw new AssertionError(rule);
      }
    }

    final Object makeOrders(long part0, long range) {
      try {
        return new Orders(this.<Orders.Order>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrders_2(long range) {
      try {
        return new Orders(List.<Orders.Order>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder(long part0, long part1, long part2, long part3, long part4, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0),
            Optional.ofNullable((Integer) toInt(part2, 0, 0)),
            Optional.ofNullable((Long) toLong(part3, 0, 0)),
            Optional.ofNullable(toText(part4, 0, 0)), true, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_2(long part0, long part1, long part2, long part3, long part4,
        long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0),
            Optional.ofNullable((Integer) toInt(part2, 0, 0)),
            Optional.ofNullable((Long) toLong(part3, 0, 0)),
            Optional.ofNullable(toText(part4, 0, 0)), false, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_3(long part0, long part1, long part2, long part3, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0),
            Optional.ofNullable((Integer) toInt(part2, 0, 0)),
            Optional.ofNullable((Long) toLong(part3, 0, 0)), Optional.<String>empty(), true,
            span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_4(long part0, long part1, long part2, long part3, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0),
            Optional.ofNullable((Integer) toInt(part2, 0, 0)),
            Optional.ofNullable((Long) toLong(part3, 0, 0)), Optional.<String>empty(), false,
            span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_5(long part0, long part1, long part2, long part3, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0),
            Optional.ofNullable((Integer) toInt(part2, 0, 0)), Optional.<Long>empty(),
            Optional.ofNullable(toText(part3, 0, 0)), true, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_6(long part0, long part1, long part2, long part3, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0),
            Optional.ofNullable((Integer) toInt(part2, 0, 0)), Optional.<Long>empty(),
            Optional.ofNullable(toText(part3, 0, 0)), false, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_7(long part0, long part1, long part2, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0),
            Optional.ofNullable((Integer) toInt(part2, 0, 0)), Optional.<Long>empty(),
            Optional.<String>empty(), true, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_8(long part0, long part1, long part2, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0),
            Optional.ofNullable((Integer) toInt(part2, 0, 0)), Optional.<Long>empty(),
            Optional.<String>empty(), false, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_9(long part0, long part1, long part2, long part3, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0), Optional.<Integer>empty(),
            Optional.ofNullable((Long) toLong(part2, 0, 0)),
            Optional.ofNullable(toText(part3, 0, 0)), true, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_10(long part0, long part1, long part2, long part3, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0), Optional.<Integer>empty(),
            Optional.ofNullable((Long) toLong(part2, 0, 0)),
            Optional.ofNullable(toText(part3, 0, 0)), false, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_11(long part0, long part1, long part2, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0), Optional.<Integer>empty(),
            Optional.ofNullable((Long) toLong(part2, 0, 0)), Optional.<String>empty(), true,
            span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_12(long part0, long part1, long part2, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0), Optional.<Integer>empty(),
            Optional.ofNullable((Long) toLong(part2, 0, 0)), Optional.<String>empty(), false,
            span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_13(long part0, long part1, long part2, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0), Optional.<Integer>empty(),
            Optional.<Long>empty(), Optional.ofNullable(toText(part2, 0, 0)), true, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_14(long part0, long part1, long part2, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0), Optional.<Integer>empty(),
            Optional.<Long>empty(), Optional.ofNullable(toText(part2, 0, 0)), false, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_15(long part0, long part1, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0), Optional.<Integer>empty(),
            Optional.<Long>empty(), Optional.<String>empty(), true, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeOrder_16(long part0, long part1, long range) {
      try {
        return newOrder(toText(part0, 0, 0), toText(part1, 0, 0), Optional.<Integer>empty(),
            Optional.<Long>empty(), Optional.<String>empty(), false, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object newOrder(String verb_, String what_, Optional<Integer> by_, Optional<Long> at_,
        Optional<String> with_, boolean now_, Span span_) {
      if (wantsRecipe()) {
        setRecipe(token -> new Orders.Order(verb_, what_, by_, at_, with_, now_, token));
      }
      return new Orders.Order(verb_, what_, by_, at_, with_, now_, span_);
    }
  }

  private abstract static class Part1 extends Part0 implements Serializable {
    private static final long serialVersionUID = 1;

    void build1(int rule, int base, long range) {
      switch (rule) {
        case 150 -> setValue(base, makeOrder_4(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 151 -> setValue(base, makeOrder_5(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 152 -> setValue(base, makeOrder_6(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 153 -> setValue(base, makeOrder_7(token(base), token(base + 1), token(base + 3), range));
        case 154 -> setValue(base, makeOrder_8(token(base), token(base + 1), token(base + 3), range));
        case 155 -> setValue(base, makeOrder_9(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 156 -> setValue(base, makeOrder_10(token(base), token(base + 1), token(base + 3), token(base + 5), range));
        case 157 -> setValue(base, makeOrder_11(token(base), token(base + 1), token(base + 3), range));
        case 158 -> setValue(base, makeOrder_12(token(base), token(base + 1), token(base + 3), range));
        case 159 -> setValue(base, makeOrder_13(token(base), token(base + 1), token(base + 3), range));
        case 160 -> setValue(base, makeOrder_14(token(base), token(base + 1), token(base + 3), range));
        case 161 -> setValue(base, makeOrder_15(token(base), token(base + 1), range));
        case 162 -> setValue(base, makeOrder_16(token(base), token(base + 1), range));
        default -> throw new AssertionError(rule);
      }
    }
  }

  private static final class Run extends Part1 implements Serializable, Supplier<Machine> {
    private static final long serialVersionUID = 1;

    @Override
    protected void build(int rule, int base, long range) {
      switch (rule / 150) {
        case 0 -> build0(rule, base, range);
        case 1 -> build1(rule, base, range);
        default -> throw new AssertionError(rule);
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
          if (from <= 0 && 0 < to) {
            for (int item = firstItem(bits(base)); item < endItem(bits(base)); item++) {
              if (itemTag(item) == 0) sink.accept((Orders.Order) itemValue(item));
            }
          }
        }
        case 1 -> {
          if (from <= 0 && 0 < to) {
            for (int item = firstItem(bits(base)); item < endItem(bits(base)); item++) {
              if (itemTag(item) == 0) sink.accept((Orders.Order) itemValue(item));
            }
          }
        }
        default -> {}
      }
    }

    @Override
    protected Class<?>[] elementTypes() {
      return new Class<?>[] {Orders.Order.class};
    }
  }

  private static final class Packed {
    static final Tables TABLES = new Tables(1,
    "__ae2a5b'b(b5b6bd2a5b'b(b5b(d_a__`_____`__`_____________`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`_____"
    + "_`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`______`h`______`g`______`f`______`e`______`f`______`e`______`d`______`c`______`f`______`e`______`d`______`c`______`d`______`c`______`b`______`a`_______`aa____ba___baa`___e`__aa__qb9f_q_w`mx%ayz{abcdefghijiaf`````````_`b``cca``a_``c`e`f`g`d'da_a__`hb_``jkl__`a____`a?`___`a#a___`a'a___`a+a___`a/a___`a3a___`a7a___`a;a___`a?a___``a__'d___ab_`d___ac_d,a___de7bf;bg?bh#cd,c___de'cf+cg/ch3cd,e___de7cf;cg?ch#dd,g___de'df+dg/dh3dd,i___de7df;dg?dh#ed,k___de'ef+eg/eh3ed,m___de7ef;eg?eh#fd,o___de'ff+fg/fh3fd,q___de7ff;fg?fh#gd,s___a__````$a__`i____`i/g___`a3g__q___`i7g___`i;g___`a?g__%`___`i#h___`i'h___`a+h__5`___`i/h___`i3h___`a7h__%a___`i;h___`i?h___`a#i__5"
    + "a___`i'i___`i+i___`a/i__%b___`i3i___`i7i___`a;i__5b___`i?i___`i#j___`a'j__%c___`i+j___`i/j___`a3j__5c___`i7j___`i;j___`a?j__%d__(d___cd,`f#kg'kh+k___bd<`g/kh3k___ad$ah7k___cd,bf;kg?kh#l___bd<bg'lh+l___ad$ch/l___cd,df3lg7lh;l___bd<dg?lh#m___ad$eh'm___cd,ff+mg/mh3m___bd<fg7mh;m___ad$gh?m___cd,hf#ng'nh+n___bd<hg/nh3n___ad$ih7n___cd,jf;ng?nh#o___bd<jg'oh+o___ad$kh/o___cd,lf3og7oh;o___bd<lg?oh#p___ad$mh'p___cd,nf+pg/ph3p___bd<ng7ph;p___ad$oh?p___cd,pf#qg'qh+q___bd<pg/qh3q___ad$qh7q___cf;qg?qh#rd,r___bg'rh+rd<r___ah/rd$s___`i3r___`a7r__i___`a;r__m__o___`i?r___`a#s__y___`a's__}__#`___`i+s___`a/s__-`___`a3s__1`__3`___`i7s___`a;s__=`___`a?s__A`__#a___`i#t___`a't__-a___`a+t__1a__3a___`i/t___`a3t__=a___`a7t__Aa__#b___`i;t___`a?t__-b___`a#u__1b__3b___`i'u___`a+u__=b___`a/u__Ab__#c___`i3u___`a7u__-c___`a;u__1c__3c___`i?u___`a#v__=c___`a'v__Ac__#d___bdxg+vh/v___ad$`h3v___ad4`h7v___bd<ag;vh?v___ad$bh#w___ad4bh'w___bd<cg+wh/w___ad$dh3w___ad4dh7w___bd<eg;wh?w___ad$fh#x___ad4fh'x___bd<gg+xh/x___ad$hh3x_"
    + "__ad4hh7x___bd<ig;xh?x___ad$jh#y___ad4jh'y___bd<kg+yh/y___ad$lh3y___ad4lh7y___bd<mg;yh?y___ad$nh#z___ad4nh'z___bd<og+zh/z___ad$ph3z___ad4ph7z___bd<qg;zh?z___ad$rh#{___ad4rh'{___`a+{__e__g__k___`a/{__u__w__{___`a3{__)`__+`__/`___`a7{__9`__;`__?`___`a;{__)a__+a__/a___`a?{__9a__;a__?a___`a#|__)b__+b__/b___`a'|__9b__;b__?b___`a+|__)c__+c__/c___`a/|__9c__;c__?c___adph3|___ad4ah7|___ad4ch;|___ad4eh?|___ad4gh#}___ad4ih'}___ad4kh+}___ad4mh/}___ad4oh3}___ad4qh7}__c__s__'`__7`__'a__7a__'b__7b__'c__7c__qrk(b1b'b#`2b)b#`,b1b3b8b7bb*`>`*`d*`$b'b'b*`c1a$a0a(ac*`%b<b*`d&a2a8a1a7ac*`$b7b*`e*`:b,b7b+b*`d*`1b2b:b*`e*`%b$b.b(b*`e*`&b+b2b3b*`f*`'b5b$b,b1b*`e*`)b2b/b'b*`f*`*b5b$b7b(b*`e*`+b(b$b7b*`d*`0b,b;b*`e*`3b2b8b5b*`e*`6b7b,b5b*`c6b.b,b3b{(a_hdq`ni``d``````````````````````````e``````````````````````````8da0a`-@f`(a`a`a`b`c`defghijklmnopqrsmtuvwmxyzm`defghijklmnopqrsmtuvwmxyzm`l`u`n`<`_la`cb`dc`ed`fe`gf`ig`jh`ki`pj`qk`sl`um`x`__an`go`v_ap`dq`z_`r`k_`s`t_`t`r_`u`t_`v`h_`w`l_`x`r_`y`r_`z`v_`{`l_`|`ga__`}"
    + "`nb__`~`r_`#``d_`$``o_`%``d_`&``d_`'``y_`(``x_`)``w_`*``l_`+``vc__`,``h_`-``s_`.``l_`/``g_`0``v_`1``vd_e__`2``t_`3``t_`4``kf_g__`5``qh__`6``hi_j_k_l_m_n__`8`vd````````````````````````8`vd``````````````````````_`:``b``:``b_`<``a`_`o_```e`c`a`n`g`h`i`k`m`o`p`f`j`l____vd```````````````````````__vd```````````````````````__vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````vd```````````````````````bb`_7`___m``ab``````````d`_9`____q`_;`_____eh````r___`_`>`b$b'b'b_a%b<b_a$b7bc:b,b7b+bb1b2b:bc%b$b.b(bc&b+b2b3bd'b5b$b,b1bc)b2b/b'bd*b5b$b7b(bc+b(b$b7bb0b,b;bc3b2b8b5bc6b7b,b5bb____`_s`sabcdedfbgabcdedfbabcdedgabcdedabcdfbgabcdfbabcdgabcdabedfbgabedfbabedgabedabfbgabfbabgabhbcdedfbghbcdedfbhbcdedghbcdedhbcdfbghbcdfbhbcdghbcdhbedfbghbedfbhbedghbedhbfbghbfbhbghbibcdedfbgibcdedfbi"
    + "bcdedgibcdedibcdfbgibcdfbibcdgibcdibedfbgibedfbibedgibedibfbgibfbibgibjbcdedfbgjbcdedfbjbcdedgjbcdedjbcdfbgjbcdfbjbcdgjbcdjbedfbgjbedfbjbedgjbedjbfbgjbfbjbgjbkbcdedfbgkbcdedfbkbcdedgkbcdedkbcdfbgkbcdfbkbcdgkbcdkbedfbgkbedfbkbedgkbedkbfbgkbfbkbgkblbcdedfbglbcdedfblbcdedglbcdedlbcdfbglbcdfblbcdglbcdlbedfbglbedfblbedglbedlbfbglbfblbglbmbcdedfbgmbcdedfbmbcdedgmbcdedmbcdfbgmbcdfbmbcdgmbcdmbedfbgmbedfbmbedgmbedmbfbgmbfbmbgmbnbcdedfbgnbcdedfbnbcdedgnbcdednbcdfbgnbcdfbnbcdgnbcdnbedfbgnbedfbnbedgnbednbfbgnbfbnbgnbobcdedfbgobcdedfbobcdedgobcdedobcdfbgobcdfbobcdgobcdobedfbgobedfbobedgobedobfbgobfbobgobpbcdedfbgpbcdedfbpbcdedgpbcdedpbcdfbgpbcdfbpbcdgpbcdpbedfbgpbedfbpbedgpbedpbfbgpbfbpbgpbrs`r4z`a``````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````"
    + "`````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````````8f_obhgfefedcfedcdcbo>ahgfefedcfedcdcbo6dhgfefedcfedcdcbo.ghgfefedcfedcdcbo&jhgfefedcfedcdcbo>lhgfefedcfedcdcbo6ohgfefedcfedcdcbo.rhgfefedcfedcdcbo&uhgfefedcfedcdcbo>whgfefedcfedcdcb`6zb_a5zochgfefedcfedcdcbo?ahgfefedcfedcdcbo7dhgfefedcfedcdcbo/ghgfefedcfedcdcbo'jhgfefedcfedcdcbo?lhgfefedcfedcdcbo7ohgfefedcfedcdcbo/rhgfefedcfedcdcbo'uhgfefedcfedcdcbo?whgfefedcfedcdcba`7zgdhgfefedc<`feda2ad`;ag@ahgfefedc4cfeda*dd`3dg8dhgfefe"
    + "dc,ffedaBfd`+gg0ghgfefedc$ifeda:id`#jg(jhgfefedc<kfeda2ld`;lg@lhgfefedc4nfeda*od`3og8ohgfefedc,qfedaBqd`+rg0rhgfefedc$tfeda:td`#ug(uhgfefedc<vfeda2wd`;wg@whgfefedc4yfeda*zd`3z`9zgehgfefedc=`feda3adgAahgfefedc5cfeda+ddg9dhgfefedc-ffeda#gdg1ghgfefedc%ifeda;idg)jhgfefedc=kfeda3ldgAlhgfefedc5nfeda+odg9ohgfefedc-qfeda#rdg1rhgfefedc%tfeda;tdg)uhgfefedc=vfeda3wdgAwhgfefedc5yfeda+zdcfhgfa(`f`5`a>`f`+a`4acBahgfa@bf`-ca6cf`#d`,dc:dhgfa8ef`%fa.ff`;f`$gc2ghgfa0hf`=ha&if`3i`<ic*jhgfa(kf`5ka>kf`+l`4lcBlhgfa@mf`-na6nf`#o`,oc:ohgfa8pf`%qa.qf`;q`$rc2rhgfa0sf`=sa&tf`3t`<tc*uhgfa(vf`5va>vf`+w`4wcBwhgfa@xf`-ya6yf`#z`,zcghgfa)`fa?`fc#bhgfaAbfa7cfc;dhgfa9efa/ffc3ghgfa1hfa'ifc+jhgfa)kfa?kfc#mhgfaAmfa7nfc;ohgfa9pfa/qfc3rhgfa1sfa'tfc+uhgfa)vfa?vfc#xhgfaAxfa7yfahh`y`*``@`a$bh`5b`Bb`8ca<dh`-e`:e`0fa4gh`%h`2h`(ia,jh`=j`*k`@ka$mh`5m`Bm`8na<oh`-p`:p`0qa4rh`%s`2s`(ta,uh`=u`*v`@va$xh`5x`Bx`8yaiha%bha=dha5gha-jha%mha=oha5rha-uha%xh`j`&b`>d`6g`.j`&m`>o`6r`.u`&x_`abcdefghi_jklmnopqrstuvwxyz{|}~#`$`%`&`'`(`)`*`+`,`-`.`/`"
    + "0`1`2`3`4`5`6`7`8`9`:`;`<`=`>`?`@`A`B`#a$a%a&a'a(a)a*a+a,a-a.a/a0a1a2a3a4a5a6a7a8a9a:a;a<a=a>a?a@aAaBa#b$b%b&b'b(b)b*b+b,b-b.b/b0b1b2b3b4b5b6b7b8b9b:b;b<b=b>b?b@bAbBb#c$c%c&c'c(c)c*c+c,c-c.c/c0c1c2c3c4c5c6c7c8c9c:c;c<c=c>c?c@cAcBc#d$d%d&d'd(d)d*d+d,d-d.d/d0d1d2d3d4d5d6d7d8d9d:d;d<d=d>d?d@dAdBd#e$e%e&e'e(e)e*e+e,e-e.e/e0e1e2e3e4e5e6e7e8e9e:e;e<e=e>e?e@eAeBe#f$f%f&f'f(f)f*f+f,f-f.f/f0f1f2f3f4f5f6f7f");
  }
}
