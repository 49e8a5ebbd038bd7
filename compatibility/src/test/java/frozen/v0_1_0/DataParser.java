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
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import java.lang.SuppressWarnings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Parses the grammar {@code Data}. Prodigram generates this class from the grammar's annotations.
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
final class DataParser {
  private static final Parser<Data> PARSER = Machine.parser(new Run());

  private DataParser() {
  }

  /**
   * Parses the whole text.
   *
   * @param text the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Data parse(CharSequence text) {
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
  public static Data parse(Path file) throws IOException {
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
  public static Data parse(Reader reader) throws IOException {
    return parser().parse(reader);
  }

  /**
   * Parses the whole source.
   *
   * @param source the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Data parse(Source source) {
    return parser().parse(source);
  }

  /**
   * Parses the whole text, going on past every error.
   *
   * @param text the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Data> recover(CharSequence text) {
    return parser().recover(text);
  }

  /**
   * Parses the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark), going on past every error.
   *
   * @param file the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Data> recover(Path file) throws IOException {
    return parser().recover(file);
  }

  /**
   * Parses all that the reader gives (and leaves it open), going on past every error.
   *
   * @param reader the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Data> recover(Reader reader) throws IOException {
    return parser().recover(reader);
  }

  /**
   * Parses the whole source, going on past every error.
   *
   * @param source the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Data> recover(Source source) {
    return parser().recover(source);
  }

  /**
   * The parser with its default options. It is immutable and thread-safe.
   *
   * @return the parser
   */
  public static Parser<Data> parser() {
    return PARSER;
  }

  private static final class Run extends Machine implements Serializable, Supplier<Machine> {
    private static final long serialVersionUID = 1;

    private int peeked;

    @Override
    protected void build(int rule, int base, long range) {
      switch (rule) {
        case 0 -> setValue(base, makeData(bits(base), range));
        case 1 -> setValue(base, makeData_2(range));
        case 2 -> setValue(base, makeEntry(token(base), value(base + 2), range));
        case 3 -> setValue(base, makeWhole(token(base), range));
        case 4 -> setValue(base, makeWide(token(base), range));
        case 5 -> setValue(base, makeReal(token(base), range));
        case 6 -> setValue(base, makeHuge(token(base), range));
        case 7 -> setValue(base, makeMoney(token(base), range));
        case 8 -> setValue(base, makeText(token(base), range));
        case 9 -> setValue(base, makeRow(bits(base + 1), range));
        case 10 -> setValue(base, makeRow_2(range));
        case 11 -> setValue(base, makeTable(bits(base + 1), range));
        case 12 -> setValue(base, makeTable_2(range));
        case 13 -> setValue(base, makeMixed(bits(base + 1), range));
        case 14 -> setValue(base, makeMixed_2(range));
        case 15 -> setValue(base, makeLink(token(base + 1), value(base + 3), range));
        case 16 -> setValue(base, makeLink_2(token(base + 1), value(base + 3), range));
        case 17 -> setValue(base, makeLink_3(token(base + 1), range));
        case 18 -> setValue(base, makeLink_4(token(base + 1), range));
        case 19 -> setValue(base, makeYES(range));
        case 20 -> setValue(base, makeNO(range));
        default -> throw new AssertionError(rule);
      }
    }

    final Object makeData(long part0, long range) {
      try {
        return new Data(this.<Data.Entry>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeData_2(long range) {
      try {
        return new Data(List.<Data.Entry>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeEntry(long part0, Object part1, long range) {
      try {
        return new Data.Entry(toText(part0, 0, 0), (Data.Value) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeWhole(long part0, long range) {
      try {
        return new Data.Whole(toInt(part0, 0, 0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeWide(long part0, long range) {
      try {
        return new Data.Wide(toLong(part0, 0, 1));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeReal(long part0, long range) {
      try {
        return new Data.Real(toDouble(part0, 0, 0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeHuge(long part0, long range) {
      try {
        return new Data.Huge((BigInteger) toBigInteger(part0, 0, 1));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeMoney(long part0, long range) {
      try {
        return new Data.Money((BigDecimal) toBigDecimal(part0, 1, 0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeText(long part0, long range) {
      try {
        return new Data.Text(toText(part0, 1, 1));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeRow(long part0, long range) {
      try {
        return new Data.Row(this.<Data.Value>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeRow_2(long range) {
      try {
        return new Data.Row(List.<Data.Value>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeTable(long part0, long range) {
      try {
        return new Data.Table(this.<Data.Entry>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeTable_2(long range) {
      try {
        return new Data.Table(List.<Data.Entry>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeMixed(long part0, long range) {
      try {
        List<String> names_ = new ArrayList<>(0 + to(part0) - from(part0));
        List<Data.Value> values_ = new ArrayList<>(0 + to(part0) - from(part0));
        for (int item = firstItem(part0); item < endItem(part0); item++) {
          switch (itemTag(item)) {
            case 0 -> names_.add(toText(itemToken(item), 0, 0));
            case 2 -> values_.add((Data.Value) itemValue(item));
            default -> {}
          }
        }
        return new Data.Mixed(fixed(names_), fixed(values_));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeMixed_2(long range) {
      try {
        return new Data.Mixed(List.<String>of(), List.<Data.Value>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLink(long part0, Object part1, long range) {
      try {
        return newLink(toText(part0, 0, 0), Optional.ofNullable((Data.Value) part1), true,
            span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLink_2(long part0, Object part1, long range) {
      try {
        return newLink(toText(part0, 0, 0), Optional.ofNullable((Data.Value) part1), false,
            span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLink_3(long part0, long range) {
      try {
        return newLink(toText(part0, 0, 0), Optional.<Data.Value>empty(), true, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLink_4(long part0, long range) {
      try {
        return newLink(toText(part0, 0, 0), Optional.<Data.Value>empty(), false, span(range));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeYES(long range) {
      try {
        return Data.Truth.YES;
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeNO(long range) {
      try {
        return Data.Truth.NO;
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object newLink(String name_, Optional<Data.Value> fallback_, boolean sure_, Span span_) {
      if (wantsRecipe()) {
        setRecipe(token -> new Data.Link(name_, fallback_, sure_, token));
      }
      return new Data.Link(name_, fallback_, sure_, span_);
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
              if (itemTag(item) == 0) sink.accept((Data.Entry) itemValue(item));
            }
          }
        }
        default -> {}
      }
    }

    @Override
    protected Class<?>[] elementTypes() {
      return new Class<?>[] {Data.Entry.class};
    }

    @Override
    protected int run(String text, int state) {
      while (state >= 0 && mayGoOn()) {
        state = switch (state) {
          case 0 -> inStart_0(text);
          case 1 -> inEntry_1(text);
          case 2 -> inStart_2(text);
          case 3 -> inData_3(text);
          case 4 -> inData_4(text);
          case 5 -> inEntry_5(text);
          case 6 -> inData_6(text);
          case 13 -> inRow_13(text);
          case 14 -> inTable_14(text);
          case 15 -> inMixed_15(text);
          case 16 -> inLink_16(text);
          case 19 -> inEntry_19(text);
          case 21 -> inRow_21(text);
          case 22 -> inRow_22(text);
          case 24 -> inTable_24(text);
          case 26 -> inMixed_26(text);
          case 28 -> inMixed_28(text);
          case 29 -> inLink_29(text);
          case 31 -> inRow_31(text);
          case 34 -> inMixed_34(text);
          case 36 -> inMixed_36(text);
          case 39 -> inLink_39(text);
          case 40 -> inLink_40(text);
          case 41 -> inRow_41(text);
          case 42 -> inMixed_42(text);
          case 43 -> inLink_43(text);
          case 46 -> inLink_46(text);
          default -> TO_DRIVER;
        };
      }
      return state;
    }

    private int inStart_0(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          peeked = at1;
          int start2 = -1;
          var value3 = makeData_2(range(start2, end));
          int at4 = skip(text, end);
          switch (at4 < text.length() ? text.charAt(at4) : -1) {
            case -1 -> {
              put(top + 1, 2, start2, end);
              setValue(top + 1, value3);
              return ACCEPTED;
            }
            default -> {
            }
          }
          put(top + 1, 2, start2, end);
          setValue(top + 1, value3);
          setTop(top + 1);
          return TO_DRIVER;
        }
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match5 = scanKEY(text, at1);
          int end6 = to(match5);
          if (isToken(at1, end6)) {
            var value7 = readEntry_1(text, top, at1, end6, 0);
            if (value7 == SUSPENDED) {
              return resume(top);
            }
            int end8 = phraseEnd();
            int start9 = at1;
            int first10 = itemCount();
            addItem(0, value7);
            long items11 = range(first10, itemCount());
            put(top + 1, 4, start9, end8);
            setBits(top + 1, items11);
            setTop(top + 1);
            return 4;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inEntry_1(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '=' -> {
          put(top + 1, 5, at1, at1 + 1);
          setTop(top + 1);
          return 5;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inStart_2(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          return ACCEPTED;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inData_3(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top);
      int first2 = itemCount();
      addItem(0, value(top));
      long items3 = range(first2, itemCount());
      int state4 = afterData0_2(state(top - 1));
      put(top, state4, start1, end);
      setBits(top, items3);
      return state4;
    }

    private int inData_4(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          peeked = at1;
          int start2 = start(top);
          var value3 = makeData(bits(top), range(start2, end));
          dropItems(bits(top));
          int at4 = skip(text, end);
          switch (at4 < text.length() ? text.charAt(at4) : -1) {
            case -1 -> {
              put(top, 2, start2, end);
              setValue(top, value3);
              return ACCEPTED;
            }
            default -> {
            }
          }
          put(top, 2, start2, end);
          setValue(top, value3);
          return TO_DRIVER;
        }
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match5 = scanKEY(text, at1);
          int end6 = to(match5);
          if (isToken(at1, end6)) {
            var value7 = readEntry_1(text, top, at1, end6, 0);
            if (value7 == SUSPENDED) {
              return resume(top);
            }
            int end8 = phraseEnd();
            int start9 = start(top);
            int first10 = firstItem(bits(top));
            addItem(0, value7);
            long items11 = range(first10, itemCount());
            put(top, 4, start9, end8);
            setBits(top, items11);
            return 4;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inEntry_5(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseValue_5(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          int at4 = skip(text, (peeked > end3 ? peeked : end3));
          switch (at4 < text.length() ? text.charAt(at4) : -1) {
            case ';' -> {
              int start5 = start(top - 1);
              var value6 = makeEntry(token(top - 1), value2, range(start5, at4 + 1));
              int state7 = afterEntry_1(state(top - 2));
              put(top - 1, state7, start5, at4 + 1);
              setValue(top - 1, value6);
              setTop(top - 1);
              return state7;
            }
            default -> {
            }
          }
          put(top + 1, 19, at1, end3);
          setValue(top + 1, value2);
          setTop(top + 1);
          return TO_DRIVER;
        }
      }
    }

    private int inData_6(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top - 1);
      int first2 = firstItem(bits(top - 1));
      addItem(0, value(top));
      long items3 = range(first2, itemCount());
      int state4 = afterData0_2(state(top - 2));
      put(top - 1, state4, start1, end);
      setBits(top - 1, items3);
      setTop(top - 1);
      return state4;
    }

    private int inRow_13(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ']' -> {
          int start2 = start(top);
          var value3 = makeRow_2(range(start2, at1 + 1));
          int state4 = afterValue_3(state(top - 1));
          put(top, state4, start2, at1 + 1);
          setValue(top, value3);
          return state4;
        }
        default -> {
          var value5 = chooseValue_5(text, top, at1, 0);
          if (value5 == SUSPENDED) {
            return resume(top);
          }
          int end6 = phraseEnd();
          int start7 = at1;
          int first8 = itemCount();
          addItem(0, value5);
          long items9 = range(first8, itemCount());
          put(top + 1, 22, start7, end6);
          setBits(top + 1, items9);
          setTop(top + 1);
          return 22;
        }
      }
    }

    private int inTable_14(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match2 = scanKEY(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            var value4 = readEntry_1(text, top, at1, end3, 0);
            if (value4 == SUSPENDED) {
              return resume(top);
            }
            int end5 = phraseEnd();
            int start6 = at1;
            int first7 = itemCount();
            addItem(0, value4);
            long items8 = range(first7, itemCount());
            put(top + 1, 24, start6, end5);
            setBits(top + 1, items8);
            setTop(top + 1);
            return 24;
          }
        }
        case '}' -> {
          int start9 = start(top);
          var value10 = makeTable_2(range(start9, at1 + 1));
          int state11 = afterValue_3(state(top - 1));
          put(top, state11, start9, at1 + 1);
          setValue(top, value10);
          return state11;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inMixed_15(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '+' -> {
          put(top + 1, 26, at1, at1 + 1);
          setTop(top + 1);
          return 26;
        }
        case '>' -> {
          int start2 = start(top);
          var value3 = makeMixed_2(range(start2, at1 + 1));
          int state4 = afterValue_3(state(top - 1));
          put(top, state4, start2, at1 + 1);
          setValue(top, value3);
          return state4;
        }
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match5 = scanKEY(text, at1);
          int end6 = to(match5);
          if (isToken(at1, end6)) {
            int start7 = at1;
            int first8 = itemCount();
            addToken(0, range(at1, end6));
            long items9 = range(first8, itemCount());
            put(top + 1, 28, start7, end6);
            setBits(top + 1, items9);
            setTop(top + 1);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inLink_16(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match2 = scanKEY(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            put(top + 1, 29, at1, end3);
            setTop(top + 1);
            return 29;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inEntry_19(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ';' -> {
          int start2 = start(top - 2);
          var value3 = makeEntry(token(top - 2), value(top), range(start2, at1 + 1));
          int state4 = afterEntry_1(state(top - 3));
          put(top - 2, state4, start2, at1 + 1);
          setValue(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inRow_21(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top);
      int first2 = itemCount();
      addItem(0, value(top));
      long items3 = range(first2, itemCount());
      put(top, 22, start1, end);
      setBits(top, items3);
      return 22;
    }

    private int inRow_22(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ',' -> {
          put(top + 1, 31, at1, at1 + 1);
          setTop(top + 1);
          return 31;
        }
        case ']' -> {
          int start2 = start(top - 1);
          var value3 = makeRow(bits(top), range(start2, at1 + 1));
          dropItems(bits(top));
          int state4 = afterValue_3(state(top - 2));
          put(top - 1, state4, start2, at1 + 1);
          setValue(top - 1, value3);
          setTop(top - 1);
          return state4;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inTable_24(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match2 = scanKEY(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            var value4 = readEntry_1(text, top, at1, end3, 0);
            if (value4 == SUSPENDED) {
              return resume(top);
            }
            int end5 = phraseEnd();
            int start6 = start(top);
            int first7 = firstItem(bits(top));
            addItem(0, value4);
            long items8 = range(first7, itemCount());
            put(top, 24, start6, end5);
            setBits(top, items8);
            return 24;
          }
        }
        case '}' -> {
          int start9 = start(top - 1);
          var value10 = makeTable(bits(top), range(start9, at1 + 1));
          dropItems(bits(top));
          int state11 = afterValue_3(state(top - 2));
          put(top - 1, state11, start9, at1 + 1);
          setValue(top - 1, value10);
          setTop(top - 1);
          return state11;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inMixed_26(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseValue_5(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          int start4 = start(top);
          int first5 = itemCount();
          addItem(2, value2);
          long items6 = range(first5, itemCount());
          put(top, 28, start4, end3);
          setBits(top, items6);
          return 28;
        }
      }
    }

    private int inMixed_28(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '+' -> {
          put(top + 1, 36, at1, at1 + 1);
          setTop(top + 1);
          return 36;
        }
        case '>' -> {
          int start2 = start(top - 1);
          var value3 = makeMixed(bits(top), range(start2, at1 + 1));
          dropItems(bits(top));
          int state4 = afterValue_3(state(top - 2));
          put(top - 1, state4, start2, at1 + 1);
          setValue(top - 1, value3);
          setTop(top - 1);
          return state4;
        }
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match5 = scanKEY(text, at1);
          int end6 = to(match5);
          if (isToken(at1, end6)) {
            int start7 = start(top);
            int first8 = firstItem(bits(top));
            addToken(0, range(at1, end6));
            long items9 = range(first8, itemCount());
            put(top, 28, start7, end6);
            setBits(top, items9);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inLink_29(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '!' -> {
          int at2 = skip(text, at1 + 1);
          switch (at2 < text.length() ? text.charAt(at2) : -1) {
            case '@' -> {
              int start3 = start(top - 1);
              var value4 = makeLink_3(token(top), range(start3, at2 + 1));
              int state5 = afterValue_3(state(top - 2));
              put(top - 1, state5, start3, at2 + 1);
              setValue(top - 1, value4);
              setTop(top - 1);
              return state5;
            }
            default -> {
            }
          }
          put(top + 1, 40, at1, at1 + 1);
          setTop(top + 1);
          return TO_DRIVER;
        }
        case ':' -> {
          put(top + 1, 39, at1, at1 + 1);
          setTop(top + 1);
          return 39;
        }
        case '@' -> {
          int start6 = start(top - 1);
          var value7 = makeLink_4(token(top), range(start6, at1 + 1));
          int state8 = afterValue_3(state(top - 2));
          put(top - 1, state8, start6, at1 + 1);
          setValue(top - 1, value7);
          setTop(top - 1);
          return state8;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inRow_31(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseValue_5(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          int start4 = start(top - 1);
          int first5 = firstItem(bits(top - 1));
          addItem(0, value2);
          long items6 = range(first5, itemCount());
          put(top - 1, 22, start4, end3);
          setBits(top - 1, items6);
          setTop(top - 1);
          return 22;
        }
      }
    }

    private int inMixed_34(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top - 1);
      int first2 = itemCount();
      addItem(2, value(top));
      long items3 = range(first2, itemCount());
      put(top - 1, 28, start1, end);
      setBits(top - 1, items3);
      setTop(top - 1);
      return 28;
    }

    private int inMixed_36(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseValue_5(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          int start4 = start(top - 1);
          int first5 = firstItem(bits(top - 1));
          addItem(2, value2);
          long items6 = range(first5, itemCount());
          put(top - 1, 28, start4, end3);
          setBits(top - 1, items6);
          setTop(top - 1);
          return 28;
        }
      }
    }

    private int inLink_39(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseValue_5(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          put(top + 1, 43, at1, end3);
          setValue(top + 1, value2);
          setTop(top + 1);
          return 43;
        }
      }
    }

    private int inLink_40(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '@' -> {
          int start2 = start(top - 2);
          var value3 = makeLink_3(token(top - 1), range(start2, at1 + 1));
          int state4 = afterValue_3(state(top - 3));
          put(top - 2, state4, start2, at1 + 1);
          setValue(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inRow_41(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top - 2);
      int first2 = firstItem(bits(top - 2));
      addItem(0, value(top));
      long items3 = range(first2, itemCount());
      put(top - 2, 22, start1, end);
      setBits(top - 2, items3);
      setTop(top - 2);
      return 22;
    }

    private int inMixed_42(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top - 2);
      int first2 = firstItem(bits(top - 2));
      addItem(2, value(top));
      long items3 = range(first2, itemCount());
      put(top - 2, 28, start1, end);
      setBits(top - 2, items3);
      setTop(top - 2);
      return 28;
    }

    private int inLink_43(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '!' -> {
          int at2 = skip(text, at1 + 1);
          switch (at2 < text.length() ? text.charAt(at2) : -1) {
            case '@' -> {
              int start3 = start(top - 3);
              var value4 = makeLink(token(top - 2), value(top), range(start3, at2 + 1));
              int state5 = afterValue_3(state(top - 4));
              put(top - 3, state5, start3, at2 + 1);
              setValue(top - 3, value4);
              setTop(top - 3);
              return state5;
            }
            default -> {
            }
          }
          put(top + 1, 46, at1, at1 + 1);
          setTop(top + 1);
          return TO_DRIVER;
        }
        case '@' -> {
          int start6 = start(top - 3);
          var value7 = makeLink_2(token(top - 2), value(top), range(start6, at1 + 1));
          int state8 = afterValue_3(state(top - 4));
          put(top - 3, state8, start6, at1 + 1);
          setValue(top - 3, value7);
          setTop(top - 3);
          return state8;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inLink_46(String text) {
      int top = top();
      int end = end(top);
      int at1 = skip(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '@' -> {
          int start2 = start(top - 4);
          var value3 = makeLink(token(top - 3), value(top - 1), range(start2, at1 + 1));
          int state4 = afterValue_3(state(top - 5));
          put(top - 4, state4, start2, at1 + 1);
          setValue(top - 4, value3);
          setTop(top - 4);
          return state4;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private Object readEntry_1(String text, int top, int from0, int to0, int depth) {
      if (!mayNest(top, depth)) {
        put(top + 1, 1, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      int from1 = 0, to1 = 0;
      long bits1 = 0;
      Object node1 = null;
      int place = 0;
      place0: if (place == 0) {
        int at1 = skip(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case '=' -> {
            from1 = at1;
            to1 = at1 + 1;
            place = 1;
            break place0;
          }
          default -> {
          }
        }
        put(top + 1, 1, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      if (place == 1) {
        int at1 = skip(text, to1);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          default -> {
            var value2 = chooseValue_5(text, top + 2, at1, depth + 1);
            if (value2 == SUSPENDED) {
              put(top + 1, 1, from0, to0);
              put(top + 2, 5, from1, to1);
              return SUSPENDED;
            }
            int end3 = phraseEnd();
            int at4 = skip(text, (peeked > end3 ? peeked : end3));
            switch (at4 < text.length() ? text.charAt(at4) : -1) {
              case ';' -> {
                int start5 = from0;
                var value6 = makeEntry(range(from0, to0), value2, range(start5, at4 + 1));
                endPhrase(at4 + 1);
                return value6;
              }
              default -> {
              }
            }
            put(top + 1, 1, from0, to0);
            put(top + 2, 5, from1, to1);
            put(top + 3, 19, at1, end3);
            setValue(top + 3, value2);
            setTop(top + 3);
            return SUSPENDED;
          }
        }
      }
      throw new AssertionError();
    }

    private Object readMixed_15(String text, int top, int from0, int to0, int depth) {
      if (!mayNest(top, depth)) {
        put(top + 1, 15, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      int from1 = 0, to1 = 0;
      long bits1 = 0;
      Object node1 = null;
      int from2 = 0, to2 = 0;
      long bits2 = 0;
      Object node2 = null;
      int place = 0;
      place0: if (place == 0) {
        int at1 = skip(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case '+' -> {
            from1 = at1;
            to1 = at1 + 1;
            place = 1;
            break place0;
          }
          case '>' -> {
            int start2 = from0;
            var value3 = makeMixed_2(range(start2, at1 + 1));
            endPhrase(at1 + 1);
            return value3;
          }
          case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
            long match4 = scanKEY(text, at1);
            int end5 = to(match4);
            if (isToken(at1, end5)) {
              int start6 = at1;
              int first7 = itemCount();
              addToken(0, range(at1, end5));
              long items8 = range(first7, itemCount());
              from1 = start6;
              to1 = end5;
              bits1 = items8;
              place = 2;
              break place0;
            }
          }
          default -> {
          }
        }
        put(top + 1, 15, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      place1: if (place == 1) {
        int at1 = skip(text, to1);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          default -> {
            var value2 = chooseValue_5(text, top + 2, at1, depth + 1);
            if (value2 == SUSPENDED) {
              put(top + 1, 15, from0, to0);
              put(top + 2, 26, from1, to1);
              return SUSPENDED;
            }
            int end3 = phraseEnd();
            int start4 = from1;
            int first5 = itemCount();
            addItem(2, value2);
            long items6 = range(first5, itemCount());
            from1 = start4;
            to1 = end3;
            bits1 = items6;
            place = 2;
            break place1;
          }
        }
      }
      loop2: while (true) {
        place2: if (place == 2) {
          int at1 = skip(text, (peeked > to1 ? peeked : to1));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case '+' -> {
              from2 = at1;
              to2 = at1 + 1;
              place = 3;
              break place2;
            }
            case '>' -> {
              int start2 = from0;
              var value3 = makeMixed(bits1, range(start2, at1 + 1));
              dropItems(bits1);
              endPhrase(at1 + 1);
              return value3;
            }
            case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
              long match4 = scanKEY(text, at1);
              int end5 = to(match4);
              if (isToken(at1, end5)) {
                int start6 = from1;
                int first7 = firstItem(bits1);
                addToken(0, range(at1, end5));
                long items8 = range(first7, itemCount());
                from1 = start6;
                to1 = end5;
                bits1 = items8;
                noticeInterrupt(to1);
                place = 2;
                continue loop2;
              }
            }
            default -> {
            }
          }
          put(top + 1, 15, from0, to0);
          put(top + 2, 28, from1, to1);
          setBits(top + 2, bits1);
          setTop(top + 2);
          return SUSPENDED;
        }
        if (place == 3) {
          int at1 = skip(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseValue_5(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 15, from0, to0);
                put(top + 2, 28, from1, to1);
                setBits(top + 2, bits1);
                put(top + 3, 36, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              int start4 = from1;
              int first5 = firstItem(bits1);
              addItem(2, value2);
              long items6 = range(first5, itemCount());
              from1 = start4;
              to1 = end3;
              bits1 = items6;
              noticeInterrupt(to1);
              place = 2;
              continue loop2;
            }
          }
        }
        throw new AssertionError();
      }
    }

    private Object readLink_16(String text, int top, int from0, int to0, int depth) {
      if (!mayNest(top, depth)) {
        put(top + 1, 16, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      int from1 = 0, to1 = 0;
      long bits1 = 0;
      Object node1 = null;
      int from2 = 0, to2 = 0;
      long bits2 = 0;
      Object node2 = null;
      int from3 = 0, to3 = 0;
      long bits3 = 0;
      Object node3 = null;
      int place = 0;
      place0: if (place == 0) {
        int at1 = skip(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
            long match2 = scanKEY(text, at1);
            int end3 = to(match2);
            if (isToken(at1, end3)) {
              from1 = at1;
              to1 = end3;
              place = 1;
              break place0;
            }
          }
          default -> {
          }
        }
        put(top + 1, 16, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      place1: if (place == 1) {
        int at1 = skip(text, to1);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case '!' -> {
            int at2 = skip(text, at1 + 1);
            switch (at2 < text.length() ? text.charAt(at2) : -1) {
              case '@' -> {
                int start3 = from0;
                var value4 = makeLink_3(range(from1, to1), range(start3, at2 + 1));
                endPhrase(at2 + 1);
                return value4;
              }
              default -> {
              }
            }
            put(top + 1, 16, from0, to0);
            put(top + 2, 29, from1, to1);
            put(top + 3, 40, at1, at1 + 1);
            setTop(top + 3);
            return SUSPENDED;
          }
          case ':' -> {
            from2 = at1;
            to2 = at1 + 1;
            place = 2;
            break place1;
          }
          case '@' -> {
            int start5 = from0;
            var value6 = makeLink_4(range(from1, to1), range(start5, at1 + 1));
            endPhrase(at1 + 1);
            return value6;
          }
          default -> {
          }
        }
        put(top + 1, 16, from0, to0);
        put(top + 2, 29, from1, to1);
        setTop(top + 2);
        return SUSPENDED;
      }
      place2: if (place == 2) {
        int at1 = skip(text, to2);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          default -> {
            var value2 = chooseValue_5(text, top + 3, at1, depth + 1);
            if (value2 == SUSPENDED) {
              put(top + 1, 16, from0, to0);
              put(top + 2, 29, from1, to1);
              put(top + 3, 39, from2, to2);
              return SUSPENDED;
            }
            int end3 = phraseEnd();
            from3 = at1;
            to3 = end3;
            node3 = value2;
            place = 3;
            break place2;
          }
        }
      }
      if (place == 3) {
        int at1 = skip(text, (peeked > to3 ? peeked : to3));
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case '!' -> {
            int at2 = skip(text, at1 + 1);
            switch (at2 < text.length() ? text.charAt(at2) : -1) {
              case '@' -> {
                int start3 = from0;
                var value4 = makeLink(range(from1, to1), node3, range(start3, at2 + 1));
                endPhrase(at2 + 1);
                return value4;
              }
              default -> {
              }
            }
            put(top + 1, 16, from0, to0);
            put(top + 2, 29, from1, to1);
            put(top + 3, 39, from2, to2);
            put(top + 4, 43, from3, to3);
            setValue(top + 4, node3);
            put(top + 5, 46, at1, at1 + 1);
            setTop(top + 5);
            return SUSPENDED;
          }
          case '@' -> {
            int start5 = from0;
            var value6 = makeLink_2(range(from1, to1), node3, range(start5, at1 + 1));
            endPhrase(at1 + 1);
            return value6;
          }
          default -> {
          }
        }
        put(top + 1, 16, from0, to0);
        put(top + 2, 29, from1, to1);
        put(top + 3, 39, from2, to2);
        put(top + 4, 43, from3, to3);
        setValue(top + 4, node3);
        setTop(top + 4);
        return SUSPENDED;
      }
      throw new AssertionError();
    }

    private Object readRow_13(String text, int top, int from0, int to0, int depth) {
      if (!mayNest(top, depth)) {
        put(top + 1, 13, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      int from1 = 0, to1 = 0;
      long bits1 = 0;
      Object node1 = null;
      int from2 = 0, to2 = 0;
      long bits2 = 0;
      Object node2 = null;
      int place = 0;
      place0: if (place == 0) {
        int at1 = skip(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case ']' -> {
            int start2 = from0;
            var value3 = makeRow_2(range(start2, at1 + 1));
            endPhrase(at1 + 1);
            return value3;
          }
          default -> {
            var value4 = chooseValue_5(text, top + 1, at1, depth + 1);
            if (value4 == SUSPENDED) {
              put(top + 1, 13, from0, to0);
              return SUSPENDED;
            }
            int end5 = phraseEnd();
            int start6 = at1;
            int first7 = itemCount();
            addItem(0, value4);
            long items8 = range(first7, itemCount());
            from1 = start6;
            to1 = end5;
            bits1 = items8;
            place = 1;
            break place0;
          }
        }
      }
      loop1: while (true) {
        place1: if (place == 1) {
          int at1 = skip(text, (peeked > to1 ? peeked : to1));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case ',' -> {
              from2 = at1;
              to2 = at1 + 1;
              place = 2;
              break place1;
            }
            case ']' -> {
              int start2 = from0;
              var value3 = makeRow(bits1, range(start2, at1 + 1));
              dropItems(bits1);
              endPhrase(at1 + 1);
              return value3;
            }
            default -> {
            }
          }
          put(top + 1, 13, from0, to0);
          put(top + 2, 22, from1, to1);
          setBits(top + 2, bits1);
          setTop(top + 2);
          return SUSPENDED;
        }
        if (place == 2) {
          int at1 = skip(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseValue_5(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 13, from0, to0);
                put(top + 2, 22, from1, to1);
                setBits(top + 2, bits1);
                put(top + 3, 31, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              int start4 = from1;
              int first5 = firstItem(bits1);
              addItem(0, value2);
              long items6 = range(first5, itemCount());
              from1 = start4;
              to1 = end3;
              bits1 = items6;
              noticeInterrupt(to1);
              place = 1;
              continue loop1;
            }
          }
        }
        throw new AssertionError();
      }
    }

    private Object readTable_14(String text, int top, int from0, int to0, int depth) {
      if (!mayNest(top, depth)) {
        put(top + 1, 14, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      int from1 = 0, to1 = 0;
      long bits1 = 0;
      Object node1 = null;
      int place = 0;
      place0: if (place == 0) {
        int at1 = skip(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
            long match2 = scanKEY(text, at1);
            int end3 = to(match2);
            if (isToken(at1, end3)) {
              var value4 = readEntry_1(text, top + 1, at1, end3, depth + 1);
              if (value4 == SUSPENDED) {
                put(top + 1, 14, from0, to0);
                return SUSPENDED;
              }
              int end5 = phraseEnd();
              int start6 = at1;
              int first7 = itemCount();
              addItem(0, value4);
              long items8 = range(first7, itemCount());
              from1 = start6;
              to1 = end5;
              bits1 = items8;
              place = 1;
              break place0;
            }
          }
          case '}' -> {
            int start9 = from0;
            var value10 = makeTable_2(range(start9, at1 + 1));
            endPhrase(at1 + 1);
            return value10;
          }
          default -> {
          }
        }
        put(top + 1, 14, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      loop1: while (true) {
        if (place == 1) {
          int at1 = skip(text, (peeked > to1 ? peeked : to1));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
              long match2 = scanKEY(text, at1);
              int end3 = to(match2);
              if (isToken(at1, end3)) {
                var value4 = readEntry_1(text, top + 2, at1, end3, depth + 1);
                if (value4 == SUSPENDED) {
                  put(top + 1, 14, from0, to0);
                  put(top + 2, 24, from1, to1);
                  setBits(top + 2, bits1);
                  return SUSPENDED;
                }
                int end5 = phraseEnd();
                int start6 = from1;
                int first7 = firstItem(bits1);
                addItem(0, value4);
                long items8 = range(first7, itemCount());
                from1 = start6;
                to1 = end5;
                bits1 = items8;
                noticeInterrupt(to1);
                place = 1;
                continue loop1;
              }
            }
            case '}' -> {
              int start9 = from0;
              var value10 = makeTable(bits1, range(start9, at1 + 1));
              dropItems(bits1);
              endPhrase(at1 + 1);
              return value10;
            }
            default -> {
            }
          }
          put(top + 1, 14, from0, to0);
          put(top + 2, 24, from1, to1);
          setBits(top + 2, bits1);
          setTop(top + 2);
          return SUSPENDED;
        }
        throw new AssertionError();
      }
    }

    private Object chooseValue_5(String text, int top, int at, int depth) {
      switch (at < text.length() ? text.charAt(at) : -1) {
        case '"' -> {
          long match1 = scanText(text, at);
          int end2 = to(match1);
          if (isToken(at, end2)) {
            int start3 = at;
            var value4 = makeText(range(at, end2), range(start3, end2));
            endPhrase(end2);
            return value4;
          }
        }
        case '$' -> {
          long match5 = scanMoney(text, at);
          int end6 = to(match5);
          if (isToken(at, end6)) {
            int start7 = at;
            var value8 = makeMoney(range(at, end6), range(start7, end6));
            endPhrase(end6);
            return value8;
          }
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match9 = scanWholeOrWideOrReal(text, at);
          int end10 = to(match9);
          if (isToken(at, end10)) {
            if (from(match9) == 4) {
              int start11 = at;
              var value12 = makeWhole(range(at, end10), range(start11, end10));
              endPhrase(end10);
              return value12;
            }
            if (from(match9) == 5) {
              int start13 = at;
              var value14 = makeWide(range(at, end10), range(start13, end10));
              endPhrase(end10);
              return value14;
            }
            if (from(match9) == 6) {
              int start15 = at;
              var value16 = makeReal(range(at, end10), range(start15, end10));
              endPhrase(end10);
              return value16;
            }
            if (from(match9) == 7) {
              int start17 = at;
              var value18 = makeHuge(range(at, end10), range(start17, end10));
              endPhrase(end10);
              return value18;
            }
          }
        }
        case '<' -> {
          var value19 = readMixed_15(text, top, at, at + 1, depth);
          return value19;
        }
        case '@' -> {
          var value20 = readLink_16(text, top, at, at + 1, depth);
          return value20;
        }
        case '[' -> {
          var value21 = readRow_13(text, top, at, at + 1, depth);
          return value21;
        }
        case 'n' -> {
          if (text.startsWith("no", at) && endsWord_0(text, at + 2)) {
            int start22 = at;
            var value23 = makeNO(range(start22, at + 2));
            endPhrase(at + 2);
            return value23;
          }
        }
        case 'y' -> {
          if (text.startsWith("yes", at) && endsWord_0(text, at + 3)) {
            int start24 = at;
            var value25 = makeYES(range(start24, at + 3));
            endPhrase(at + 3);
            return value25;
          }
        }
        case '{' -> {
          var value26 = readTable_14(text, top, at, at + 1, depth);
          return value26;
        }
        default -> {
        }
      }
      return suspend(top);
    }

    private static boolean endsWord_0(String text, int at) {
      if (at == text.length()) return true;
      char c = text.charAt(at);
      return !(c >= 'a' && c <= 'z' || c >= 0x80);
    }

    private static int afterEntry_1(int state) {
      return switch (state) {
        case 4, 24 -> 6;
        default -> 3;
      };
    }

    private static int afterValue_3(int state) {
      return switch (state) {
        case 13 -> 21;
        case 26 -> 34;
        case 31 -> 41;
        case 36 -> 42;
        case 39 -> 43;
        default -> 19;
      };
    }

    private static int afterData0_2(int state) {
      return switch (state) {
        case 14 -> 24;
        default -> 4;
      };
    }

    private int skip(String text, int at) {
      while ((at = skipBlanks(text, at)) < text.length()) {
        char c = text.charAt(at);
        int end = c == '#' ? skipRemark(text, at) : at;
        if (end <= at) break;
        at = end;
      }
      return at;
    }

    private int skipRemark(String text, int at) {
      char c = text.charAt(at);
      if (text.startsWith("#", at)) {
        int end = at + 1;
        while (end < text.length() && (c = text.charAt(end)) != '\n' && c != '\r') end++;
        return end;
      }
      return at;
    }

    private static int skipBlanks(String text, int at) {
      for (; at < text.length(); at++) {
        char c = text.charAt(at);
        if (c != ' ' && !(c >= 9 && c <= 13 || c == ' ')) break;
      }
      return at;
    }

    private long scanKEY(String text, int start) {
      long match = NO_MATCH;
      int at = start;
      char c = 0;
      int state = 0;
      state0: if (state == 0) {
        if (at == text.length()) return match;
        c = text.charAt(at++);
        if (c >= 'a' && c <= 'z') {
          state = 1;
          break state0;
        }
        return match;
      }
      if (state == 1) {
        for (; at < text.length(); at++) {
          c = text.charAt(at);
          if (!(c >= 'a' && c <= 'z')) break;
        }
        match = range(1, at);
        if (at == text.length()) return match;
        at++;
        return match;
      }
      throw new AssertionError();
    }

    private long scanText(String text, int start) {
      int at = start;
      char c;
      c = at < text.length() ? text.charAt(at++) : Character.MAX_VALUE;
      if (!(c == '"')) return scanTextInFull(text, start);
      for (; at < text.length(); at++) {
        c = text.charAt(at);
        if (c == '"') return range(9, at + 1);
        if (c == 10 || c == 92) break;
      }
      return scanTextInFull(text, start);
    }

    private long scanMoney(String text, int start) {
      long match = NO_MATCH;
      int at = start;
      char c = 0;
      int state = 0;
      state0: if (state == 0) {
        if (at == text.length()) return match;
        c = text.charAt(at++);
        if (c == '$') {
          state = 1;
          break state0;
        }
        return match;
      }
      state1: if (state == 1) {
        if (at == text.length()) return match;
        c = text.charAt(at++);
        if (c >= '0' && c <= '9') {
          state = 2;
          break state1;
        }
        return match;
      }
      state2: if (state == 2) {
        for (; at < text.length(); at++) {
          c = text.charAt(at);
          if (!(c >= '0' && c <= '9')) break;
        }
        if (at == text.length()) return unsure(start, at);
        at++;
        if (c == '.') {
          state = 3;
          break state2;
        }
        return unsure(start, at);
      }
      state3: if (state == 3) {
        if (at == text.length()) return unsure(start, at);
        c = text.charAt(at++);
        if (c >= '0' && c <= '9') {
          state = 4;
          break state3;
        }
        return unsure(start, at);
      }
      if (state == 4) {
        for (; at < text.length(); at++) {
          c = text.charAt(at);
          if (!(c >= '0' && c <= '9')) break;
        }
        match = range(8, at);
        if (at == text.length()) return match;
        at++;
        return match;
      }
      throw new AssertionError();
    }

    private long scanWholeOrWideOrReal(String text, int start) {
      long match = NO_MATCH;
      int at = start;
      char c = 0;
      int state = 0;
      state0: if (state == 0) {
        if (at == text.length()) return match;
        c = text.charAt(at++);
        if (c >= '0' && c <= '9') {
          state = 1;
          break state0;
        }
        return match;
      }
      state1: if (state == 1) {
        for (; at < text.length(); at++) {
          c = text.charAt(at);
          if (!(c >= '0' && c <= '9')) break;
        }
        match = range(4, at);
        if (at == text.length()) return match;
        at++;
        if (c == 'L') {
          return range(5, at);
        }
        if (c == '.') {
          state = 2;
          break state1;
        }
        if (c == 'N') {
          return range(7, at);
        }
        return match;
      }
      state2: if (state == 2) {
        if (at == text.length()) return match;
        c = text.charAt(at++);
        if (c >= '0' && c <= '9') {
          state = 3;
          break state2;
        }
        return match;
      }
      if (state == 3) {
        for (; at < text.length(); at++) {
          c = text.charAt(at);
          if (!(c >= '0' && c <= '9')) break;
        }
        match = range(6, at);
        if (at == text.length()) return match;
        at++;
        return match;
      }
      throw new AssertionError();
    }

    private long scanTextInFull(String text, int start) {
      long match = NO_MATCH;
      int at = start;
      char c = 0;
      int state = 0;
      state0: if (state == 0) {
        if (at == text.length()) return match;
        c = text.charAt(at++);
        if (c == '"') {
          state = 1;
          break state0;
        }
        return match;
      }
      loop1: while (true) {
        state1: if (state == 1) {
          for (; at < text.length(); at++) {
            c = text.charAt(at);
            if (c == 10 || c == '"' || c == 92) break;
          }
          if (at == text.length()) return unsure(start, at);
          at++;
          if (c == '"') {
            return range(9, at);
          }
          if (c == 92) {
            state = 2;
            break state1;
          }
          return unsure(start, at);
        }
        if (state == 2) {
          if (at == text.length()) return unsure(start, at);
          c = text.charAt(at++);
          if (!(c == 10 || c == 13 || c >= 0x80)) {
            state = 1;
            continue loop1;
          }
          return unsure(start, at);
        }
        throw new AssertionError();
      }
    }
  }

  private static final class Packed {
    static final Tables TABLES = new Tables(1,
    "_`mc'a$b7b$bd(a1b7b5b<bd:a+b2b/b(bc:a,b'b(bc5a(b$b/bc+a8b*b(bd0a2b1b(b<bc7a(b;b7bb5a2b:bd7a$b%b/b(bd0a,b;b(b'bc/a,b1b.bb<a(a6aa1a2a|_`__`_____________`c`______a`b______b`b______c`b______d`b______e`b______f`b______gbb_a____gab______hbb_a____hab______ibb_a____iab______jeb______jdb______jcb______jbb______k`b______l`b_______`aa____ba___aaa`___e`__a`_g`ca____ba__gbca`___e`__aa_i`da____ba__iada`___e`__a`_iada____ba`aibda`___e`__aaa_ve3`_v_`d}fghijkl~smvnyzo*`+`pqo```_`akc``````babb`lc``````a`abb`a`lao``b`j`k`m`o`par``q`stj_a__`db_``abc__`a____``a__u___a__````e__`b_`br_v__c__d__e__f__g__h___`c_ab`tu__`d_a``bw__ae__'b`d{__`_7b__s__t___`f___j__w___ag_h#c__l___a__i'c``e_y___`b_`b%`_n___b_/cj3ck7c___al_m;c__b___`b_`b,`_i__k__{__z___`b_`b-`_m__r___`b_`b.`__`m3d__x__|___am7dn;d__q__p___`m?d__o__vyk(b1b'b#`2b)b#`,b1b3b8b7bb.a(a<ab*`@`*`b*`>`*`d:a+b2b/b(bc:a,b'b(bc5a(b$b/bc+a8b*b(bd0a2b1b(b<bc7a(b;b7bb*`>a*`b*`/`*`b*`@a*`b*`>b*`b*`@b*`b*`?`*`b*`.`*`b*`A`*`b*`#a*`b*`=`*`b*`$`*`d*`<b(b6b*`c*`1b2b*`c6b."
    + "b,b3bf&b2b0b0b(b1b7bf&b2b0b0b(b1b7b$`8`_h``a`q`````e`````i```````j```k```bc`g``b`d`````f`%@fa9A:$`8``abac`ade`f`gh`i`jklmno`p`q`r`stu`vwvxyvzv{v|`}`~`~`#`/`_na`db`gc`hd`ke`lf`mg`nh`oi`pj`sk`ul`xm`{n`|o`}`_a_b_c_d_e_f_g_h_i_j__`p`y_`q`wk_l_m__`r`zn__`tev```````tev`````_`v`j``v`j_`x`j_ax`jy`q`__`{`j_a|`i{`j_`}`j``}`j_`#``j_a#``j$``r`__`&``f_`'``j_a(``i'``j_`)``j``)``j_`+``e_b+`{``a`a`````````````a`````````,``e-``t`__`+`{``b`````````````````````````_`/`ba```_`o_`s`o`j`r`b`n`a`p`q`i`k`l`m`u`t___________`_`_`__________________________ev``````ev``````g``_s____c`_u____d`_w____e`_z____f`_~____g`_%`____h`_*`____v`_.`____axa+`-`a-`,``w`&`__eh````r___`__`@``>`______`>a`/``@a`>b`@b`?``.``A``#a`=``$`b<b(b6ba1b2be____`___`_`_x`aybcdefghizkiklxmlmn{pnpq`rysqq`ryqq`sqq`qtuwxwyzjy`{`oy{oy,```a```````a```a```a``````````````````````2`_```1`a_2``a`3``d`e`f`g`h`iajbaobatbcyedc`/``0``b`n`4`ak)``sap}`8``;``xbu#`cczedc`c`6``l`q`<``:``>``v`.`a{e`*``7``?`a|e`+``'``}`~_`_abcdefghijklmnopqrstuvwxyz{|}~#`$`%`&`'`("
    + "`)`*`+`,`-`.`/`0`1`");
  }
}
