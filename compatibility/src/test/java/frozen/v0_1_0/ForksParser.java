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
import java.lang.String;
import java.lang.SuppressWarnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Parses the grammar {@code Forks}. Prodigram generates this class from the grammar's annotations.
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
final class ForksParser {
  private static final Parser<Forks> PARSER = Machine.parser(new Run());

  private ForksParser() {
  }

  /**
   * Parses the whole text.
   *
   * @param text the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Forks parse(CharSequence text) {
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
  public static Forks parse(Path file) throws IOException {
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
  public static Forks parse(Reader reader) throws IOException {
    return parser().parse(reader);
  }

  /**
   * Parses the whole source.
   *
   * @param source the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static Forks parse(Source source) {
    return parser().parse(source);
  }

  /**
   * Parses the whole text, going on past every error.
   *
   * @param text the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Forks> recover(CharSequence text) {
    return parser().recover(text);
  }

  /**
   * Parses the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark), going on past every error.
   *
   * @param file the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Forks> recover(Path file) throws IOException {
    return parser().recover(file);
  }

  /**
   * Parses all that the reader gives (and leaves it open), going on past every error.
   *
   * @param reader the input
   * @return the errors, and the value of the mended input
   * @throws IOException if the input cannot be read
   */
  public static Recovery<Forks> recover(Reader reader) throws IOException {
    return parser().recover(reader);
  }

  /**
   * Parses the whole source, going on past every error.
   *
   * @param source the input
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Forks> recover(Source source) {
    return parser().recover(source);
  }

  /**
   * The parser with its default options. It is immutable and thread-safe.
   *
   * @return the parser
   */
  public static Parser<Forks> parser() {
    return PARSER;
  }

  private static final class Run extends Machine implements Serializable, Supplier<Machine> {
    private static final long serialVersionUID = 1;

    private int peeked;

    @Override
    protected void build(int rule, int base, long range) {
      switch (rule) {
        case 0 -> setValue(base, makeForks(bits(base), range));
        case 1 -> setValue(base, makeForks_2(range));
        case 2 -> setValue(base, makeRule(token(base), bits(base + 2), value(base + 4), range));
        case 3 -> setValue(base, makeRule_2(token(base), bits(base + 2), range));
        case 4 -> setValue(base, makeRule_3(token(base), value(base + 3), range));
        case 5 -> setValue(base, makeRule_4(token(base), range));
        case 6 -> setValue(base, makeVariable(token(base), range));
        case 7 -> setValue(base, makeTuple(bits(base + 1), range));
        case 8 -> setValue(base, makeTuple_2(range));
        case 9 -> setValue(base, makeSubtract(value(base), value(base + 2), range));
        case 10 -> setValue(base, makeShift(value(base), value(base + 2), range));
        case 11 -> setValue(base, makeNegate(value(base + 1), range));
        case 12 -> setValue(base, makeLambda(bits(base + 1), value(base + 4), range));
        case 13 -> setValue(base, makeLambda_2(value(base + 3), range));
        case 14 -> setValue(base, makeCast(token(base + 1), value(base + 3), range));
        case 15 -> setValue(base, makeBox(value(base + 1), value(base + 3), range));
        case 16 -> setValue(base, makeArrows(value(base + 1), token(base + 3), token(base + 6), range));
        case 17 -> setValue(base, makeLabel(token(base), range));
        default -> throw new AssertionError(rule);
      }
    }

    final Object makeForks(long part0, long range) {
      try {
        return new Forks(this.<Forks.Rule>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeForks_2(long range) {
      try {
        return new Forks(List.<Forks.Rule>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeRule(long part0, long part1, Object part2, long range) {
      try {
        List<String> needs_ = new ArrayList<>(0 + to(part1) - from(part1));
        for (int item = firstItem(part1); item < endItem(part1); item++) {
          switch (itemTag(item)) {
            case 0 -> needs_.add(toText(itemToken(item), 0, 0));
            default -> {}
          }
        }
        return new Forks.Rule(toText(part0, 0, 0), fixed(needs_),
            Optional.ofNullable((Forks.Term) part2));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeRule_2(long part0, long part1, long range) {
      try {
        List<String> needs_ = new ArrayList<>(0 + to(part1) - from(part1));
        for (int item = firstItem(part1); item < endItem(part1); item++) {
          switch (itemTag(item)) {
            case 0 -> needs_.add(toText(itemToken(item), 0, 0));
            default -> {}
          }
        }
        return new Forks.Rule(toText(part0, 0, 0), fixed(needs_), Optional.<Forks.Term>empty());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeRule_3(long part0, Object part1, long range) {
      try {
        return new Forks.Rule(toText(part0, 0, 0), List.<String>of(),
            Optional.ofNullable((Forks.Term) part1));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeRule_4(long part0, long range) {
      try {
        return new Forks.Rule(toText(part0, 0, 0), List.<String>of(), Optional.<Forks.Term>empty());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeVariable(long part0, long range) {
      try {
        return new Forks.Variable(toText(part0, 0, 0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeTuple(long part0, long range) {
      try {
        return new Forks.Tuple(this.<Forks.Term>list(part0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeTuple_2(long range) {
      try {
        return new Forks.Tuple(List.<Forks.Term>of());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeSubtract(Object part0, Object part1, long range) {
      try {
        return new Forks.Subtract((Forks.Term) part0, (Forks.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeShift(Object part0, Object part1, long range) {
      try {
        return new Forks.Shift((Forks.Term) part0, (Forks.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeNegate(Object part0, long range) {
      try {
        return new Forks.Negate((Forks.Term) part0);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLambda(long part0, Object part1, long range) {
      try {
        List<String> parameters_ = new ArrayList<>(0 + to(part0) - from(part0));
        for (int item = firstItem(part0); item < endItem(part0); item++) {
          switch (itemTag(item)) {
            case 0 -> parameters_.add(toText(itemToken(item), 0, 0));
            default -> {}
          }
        }
        return new Forks.Lambda(fixed(parameters_), (Forks.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLambda_2(Object part0, long range) {
      try {
        return new Forks.Lambda(List.<String>of(), (Forks.Term) part0);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeCast(long part0, Object part1, long range) {
      try {
        return new Forks.Cast(toText(part0, 0, 0), (Forks.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeBox(Object part0, Object part1, long range) {
      try {
        return new Forks.Box((Forks.Term) part0, (Forks.Term) part1);
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeArrows(Object part0, long part1, long part2, long range) {
      try {
        return new Forks.Arrows((Forks.Label) part0, toText(part1, 0, 0), toText(part2, 0, 0));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final Object makeLabel(long part0, long range) {
      try {
        return new Forks.Label(toText(part0, 0, 0));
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
          if (from <= 0 && 0 < to) {
            for (int item = firstItem(bits(base)); item < endItem(bits(base)); item++) {
              if (itemTag(item) == 0) sink.accept((Forks.Rule) itemValue(item));
            }
          }
        }
        default -> {}
      }
    }

    @Override
    protected Class<?>[] elementTypes() {
      return new Class<?>[] {Forks.Rule.class};
    }

    @Override
    protected int run(String text, int state) {
      while (state >= 0 && mayGoOn()) {
        state = switch (state) {
          case 0 -> inStart_0(text);
          case 1 -> inRule_1(text);
          case 2 -> inStart_2(text);
          case 3 -> inForks_3(text);
          case 4 -> inForks_4(text);
          case 5 -> inRule_5(text);
          case 6 -> inForks_6(text);
          case 8 -> inRule_8(text);
          case 9 -> inRule_9(text);
          case 11 -> inTuple_11(text);
          case 12 -> inNegate_12(text);
          case 13 -> inBox_13(text);
          case 14 -> inRule_14(text);
          case 16 -> inRule_16(text);
          case 17 -> inVariable_17(text);
          case 18 -> inTuple_18(text);
          case 19 -> inSubtract_19(text);
          case 20 -> inTuple_20(text);
          case 21 -> inLambda_21(text);
          case 22 -> inSubtract_22(text);
          case 23 -> inVariable_23(text);
          case 24 -> inSubtract_24(text);
          case 25 -> inArrows_25(text);
          case 27 -> inSubtract_27(text);
          case 28 -> inShift_28(text);
          case 29 -> inRule_29(text);
          case 30 -> inCast_30(text);
          case 31 -> inLambda_31(text);
          case 32 -> inTuple_32(text);
          case 34 -> inLambda_34(text);
          case 35 -> inLambda_35(text);
          case 36 -> inBox_36(text);
          case 37 -> inArrows_37(text);
          case 38 -> inSubtract_38(text);
          case 39 -> inSubtract_39(text);
          case 41 -> inSubtract_41(text);
          case 42 -> inSubtract_42(text);
          case 43 -> inSubtract_43(text);
          case 45 -> inLambda_45(text);
          case 46 -> inSubtract_46(text);
          case 47 -> inArrows_47(text);
          case 48 -> inSubtract_48(text);
          case 50 -> inArrows_50(text);
          case 51 -> inArrows_51(text);
          case 52 -> inArrows_52(text);
          case 53 -> inArrows_53(text);
          default -> TO_DRIVER;
        };
      }
      return state;
    }

    private int inStart_0(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          peeked = at1;
          int start2 = -1;
          var value3 = makeForks_2(range(start2, end));
          int at4 = skipBlanks(text, end);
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
          long match5 = scanNAME(text, at1);
          int end6 = to(match5);
          if (isToken(at1, end6)) {
            var value7 = readRule_1(text, top, at1, end6, 0);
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

    private int inRule_1(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ':' -> {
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
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          return ACCEPTED;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inForks_3(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top);
      int first2 = itemCount();
      addItem(0, value(top));
      long items3 = range(first2, itemCount());
      put(top, 4, start1, end);
      setBits(top, items3);
      return 4;
    }

    private int inForks_4(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          peeked = at1;
          int start2 = start(top);
          var value3 = makeForks(bits(top), range(start2, end));
          dropItems(bits(top));
          int at4 = skipBlanks(text, end);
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
          long match5 = scanNAME(text, at1);
          int end6 = to(match5);
          if (isToken(at1, end6)) {
            var value7 = readRule_1(text, top, at1, end6, 0);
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

    private int inRule_5(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          peeked = at1;
          int start2 = start(top - 1);
          var value3 = makeRule_4(token(top - 1), range(start2, end));
          int state4 = afterRule_1(state(top - 2));
          put(top - 1, state4, start2, end);
          setValue(top - 1, value3);
          setTop(top - 1);
          return state4;
        }
        case '=' -> {
          put(top + 1, 8, at1, at1 + 1);
          setTop(top + 1);
          return 8;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inForks_6(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top - 1);
      int first2 = firstItem(bits(top - 1));
      addItem(0, value(top));
      long items3 = range(first2, itemCount());
      put(top - 1, 4, start1, end);
      setBits(top - 1, items3);
      setTop(top - 1);
      return 4;
    }

    private int inRule_8(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          put(top + 1, 14, at1, end3);
          setValue(top + 1, value2);
          setTop(top + 1);
          return 14;
        }
      }
    }

    private int inRule_9(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          peeked = at1;
          int start2 = start(top - 2);
          var value3 = makeRule_2(token(top - 2), bits(top), range(start2, end));
          dropItems(bits(top));
          int state4 = afterRule_1(state(top - 3));
          put(top - 2, state4, start2, end);
          setValue(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        case '=' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inTuple_11(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match2 = scanNAME(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            put(top + 1, 17, at1, end3);
            setTop(top + 1);
            return 17;
          }
        }
        default -> {
          var value4 = chooseTerm_11(text, top, at1, 0);
          if (value4 == SUSPENDED) {
            return resume(top);
          }
          int end5 = phraseEnd();
          put(top + 1, 19, at1, end5);
          setValue(top + 1, value4);
          setTop(top + 1);
          return 19;
        }
      }
      return TO_DRIVER;
    }

    private int inNegate_12(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          int start4 = start(top);
          var value5 = makeNegate(value2, range(start4, end3));
          int state6 = afterTerm_4(state(top - 1));
          put(top, state6, start4, end3);
          setValue(top, value5);
          return state6;
        }
      }
    }

    private int inBox_13(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match2 = scanNAME(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            put(top + 1, 23, at1, end3);
            setTop(top + 1);
            return 23;
          }
        }
        default -> {
          var value4 = chooseTerm_11(text, top, at1, 0);
          if (value4 == SUSPENDED) {
            return resume(top);
          }
          int end5 = phraseEnd();
          put(top + 1, 24, at1, end5);
          setValue(top + 1, value4);
          setTop(top + 1);
          return 24;
        }
      }
      return TO_DRIVER;
    }

    private int inRule_14(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        case ';' -> {
          int start2 = start(top - 3);
          var value3 = makeRule_3(token(top - 3), value(top), range(start2, at1 + 1));
          int state4 = afterRule_1(state(top - 4));
          put(top - 3, state4, start2, at1 + 1);
          setValue(top - 3, value3);
          setTop(top - 3);
          return state4;
        }
        case '>' -> {
          if (text.startsWith(">>", at1)) {
            put(top + 1, 28, at1, at1 + 2);
            setTop(top + 1);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inRule_16(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          put(top + 1, 29, at1, end3);
          setValue(top + 1, value2);
          setTop(top + 1);
          return 29;
        }
      }
    }

    private int inVariable_17(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '-', '>' -> {
          peeked = at1;
          int start2 = start(top);
          var value3 = makeVariable(token(top), range(start2, end));
          put(top, 19, start2, end);
          setValue(top, value3);
          return 19;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inTuple_18(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')', ',', ';', '>', ']' -> {
          peeked = at1;
          int start2 = start(top - 1);
          var value3 = makeTuple_2(range(start2, end));
          int state4 = afterTerm_4(state(top - 2));
          put(top - 1, state4, start2, end);
          setValue(top - 1, value3);
          setTop(top - 1);
          return state4;
        }
        case '-' -> {
          long match5 = scanOrLiteral(text, at1);
          int end6 = to(match5);
          if (isToken(at1, end6)) {
            if (from(match5) == 10) {
              put(top + 1, 31, at1, end6);
              setTop(top + 1);
              return 31;
            }
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_19(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')', ',' -> {
          peeked = at1;
          int start2 = start(top);
          int first3 = itemCount();
          addItem(0, value(top));
          long items4 = range(first3, itemCount());
          put(top, 20, start2, end);
          setBits(top, items4);
          return 20;
        }
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        case '>' -> {
          if (text.startsWith(">>", at1)) {
            put(top + 1, 28, at1, at1 + 2);
            setTop(top + 1);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inTuple_20(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')' -> {
          int start2 = start(top - 1);
          var value3 = makeTuple(bits(top), range(start2, at1 + 1));
          dropItems(bits(top));
          int state4 = afterTerm_4(state(top - 2));
          put(top - 1, state4, start2, at1 + 1);
          setValue(top - 1, value3);
          setTop(top - 1);
          return state4;
        }
        case ',' -> {
          put(top + 1, 32, at1, at1 + 1);
          setTop(top + 1);
          return 32;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inLambda_21(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')' -> {
          int at2 = skipBlanks(text, at1 + 1);
          switch (at2 < text.length() ? text.charAt(at2) : -1) {
            case '-' -> {
              if (text.startsWith("->", at2)) {
                put(top + 1, 35, at1, at1 + 1);
                put(top + 2, 45, at2, at2 + 2);
                setTop(top + 2);
                return 45;
              }
            }
            default -> {
            }
          }
          put(top + 1, 35, at1, at1 + 1);
          setTop(top + 1);
          return TO_DRIVER;
        }
        case ',' -> {
          int at3 = skipBlanks(text, at1 + 1);
          switch (at3 < text.length() ? text.charAt(at3) : -1) {
            case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
              long match4 = scanNAME(text, at3);
              int end5 = to(match4);
              if (isToken(at3, end5)) {
                int start6 = start(top);
                int first7 = firstItem(bits(top));
                addToken(0, range(at3, end5));
                long items8 = range(first7, itemCount());
                put(top, 21, start6, end5);
                setBits(top, items8);
                return 21;
              }
            }
            default -> {
            }
          }
          put(top + 1, 34, at1, at1 + 1);
          setTop(top + 1);
          return TO_DRIVER;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_22(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top - 1);
      var value2 = makeNegate(value(top), range(start1, end));
      int state3 = afterTerm_4(state(top - 2));
      put(top - 1, state3, start1, end);
      setValue(top - 1, value2);
      setTop(top - 1);
      return state3;
    }

    private int inVariable_23(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '-', '>' -> {
          peeked = at1;
          int start2 = start(top);
          var value3 = makeVariable(token(top), range(start2, end));
          put(top, 24, start2, end);
          setValue(top, value3);
          return 24;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_24(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ',' -> {
          put(top + 1, 36, at1, at1 + 1);
          setTop(top + 1);
          return 36;
        }
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        case '>' -> {
          if (text.startsWith(">>", at1)) {
            put(top + 1, 28, at1, at1 + 2);
            setTop(top + 1);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inArrows_25(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ',' -> {
          int at2 = skipBlanks(text, at1 + 1);
          switch (at2 < text.length() ? text.charAt(at2) : -1) {
            case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
              long match3 = scanNAME(text, at2);
              int end4 = to(match3);
              if (isToken(at2, end4)) {
                int at5 = skipBlanks(text, end4);
                switch (at5 < text.length() ? text.charAt(at5) : -1) {
                  case '>' -> {
                    int at6 = skipBlanks(text, at5 + 1);
                    switch (at6 < text.length() ? text.charAt(at6) : -1) {
                      case '>' -> {
                        int at7 = skipBlanks(text, at6 + 1);
                        switch (at7 < text.length() ? text.charAt(at7) : -1) {
                          case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
                            long match8 = scanNAME(text, at7);
                            int end9 = to(match8);
                            if (isToken(at7, end9)) {
                              int at10 = skipBlanks(text, end9);
                              switch (at10 < text.length() ? text.charAt(at10) : -1) {
                                case '!' -> {
                                  int at11 = skipBlanks(text, at10 + 1);
                                  switch (at11 < text.length() ? text.charAt(at11) : -1) {
                                    case ']' -> {
                                      int start12 = start(top - 1);
                                      var value13 = makeArrows(value(top), range(at2, end4), range(at7, end9), range(start12, at11 + 1));
                                      int state14 = afterTerm_4(state(top - 2));
                                      put(top - 1, state14, start12, at11 + 1);
                                      setValue(top - 1, value13);
                                      setTop(top - 1);
                                      return state14;
                                    }
                                    default -> {
                                    }
                                  }
                                  put(top + 1, 37, at1, at1 + 1);
                                  put(top + 2, 47, at2, end4);
                                  put(top + 3, 50, at5, at5 + 1);
                                  put(top + 4, 51, at6, at6 + 1);
                                  put(top + 5, 52, at7, end9);
                                  put(top + 6, 53, at10, at10 + 1);
                                  setTop(top + 6);
                                  return TO_DRIVER;
                                }
                                default -> {
                                }
                              }
                              put(top + 1, 37, at1, at1 + 1);
                              put(top + 2, 47, at2, end4);
                              put(top + 3, 50, at5, at5 + 1);
                              put(top + 4, 51, at6, at6 + 1);
                              put(top + 5, 52, at7, end9);
                              setTop(top + 5);
                              return TO_DRIVER;
                            }
                          }
                          default -> {
                          }
                        }
                        put(top + 1, 37, at1, at1 + 1);
                        put(top + 2, 47, at2, end4);
                        put(top + 3, 50, at5, at5 + 1);
                        put(top + 4, 51, at6, at6 + 1);
                        setTop(top + 4);
                        return TO_DRIVER;
                      }
                      default -> {
                      }
                    }
                    put(top + 1, 37, at1, at1 + 1);
                    put(top + 2, 47, at2, end4);
                    put(top + 3, 50, at5, at5 + 1);
                    setTop(top + 3);
                    return TO_DRIVER;
                  }
                  default -> {
                  }
                }
                put(top + 1, 37, at1, at1 + 1);
                put(top + 2, 47, at2, end4);
                setTop(top + 2);
                return TO_DRIVER;
              }
            }
            default -> {
            }
          }
          put(top + 1, 37, at1, at1 + 1);
          setTop(top + 1);
          return TO_DRIVER;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_27(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          int start4 = start(top - 1);
          var value5 = makeSubtract(value(top - 1), value2, range(start4, end3));
          int state6 = afterTerm_4(state(top - 2));
          put(top - 1, state6, start4, end3);
          setValue(top - 1, value5);
          setTop(top - 1);
          return state6;
        }
      }
    }

    private int inShift_28(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          put(top + 1, 39, at1, end3);
          setValue(top + 1, value2);
          setTop(top + 1);
          return 39;
        }
      }
    }

    private int inRule_29(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        case ';' -> {
          int start2 = start(top - 4);
          var value3 = makeRule(token(top - 4), bits(top - 2), value(top), range(start2, at1 + 1));
          dropItems(bits(top - 2));
          int state4 = afterRule_1(state(top - 5));
          put(top - 4, state4, start2, at1 + 1);
          setValue(top - 4, value3);
          setTop(top - 4);
          return state4;
        }
        case '>' -> {
          if (text.startsWith(">>", at1)) {
            put(top + 1, 28, at1, at1 + 2);
            setTop(top + 1);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inCast_30(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          int start4 = start(top - 2);
          var value5 = makeCast(token(top - 1), value2, range(start4, end3));
          int state6 = afterTerm_4(state(top - 3));
          put(top - 2, state6, start4, end3);
          setValue(top - 2, value5);
          setTop(top - 2);
          return state6;
        }
      }
    }

    private int inLambda_31(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          put(top + 1, 42, at1, end3);
          setValue(top + 1, value2);
          setTop(top + 1);
          return 42;
        }
      }
    }

    private int inTuple_32(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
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

    private int inLambda_34(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match2 = scanNAME(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = start(top - 1);
            int first5 = firstItem(bits(top - 1));
            addToken(0, range(at1, end3));
            long items6 = range(first5, itemCount());
            put(top - 1, 21, start4, end3);
            setBits(top - 1, items6);
            setTop(top - 1);
            return 21;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inLambda_35(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '-' -> {
          if (text.startsWith("->", at1)) {
            put(top + 1, 45, at1, at1 + 2);
            setTop(top + 1);
            return 45;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inBox_36(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          put(top + 1, 46, at1, end3);
          setValue(top + 1, value2);
          setTop(top + 1);
          return 46;
        }
      }
    }

    private int inArrows_37(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match2 = scanNAME(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int at4 = skipBlanks(text, end3);
            switch (at4 < text.length() ? text.charAt(at4) : -1) {
              case '>' -> {
                int at5 = skipBlanks(text, at4 + 1);
                switch (at5 < text.length() ? text.charAt(at5) : -1) {
                  case '>' -> {
                    int at6 = skipBlanks(text, at5 + 1);
                    switch (at6 < text.length() ? text.charAt(at6) : -1) {
                      case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
                        long match7 = scanNAME(text, at6);
                        int end8 = to(match7);
                        if (isToken(at6, end8)) {
                          int at9 = skipBlanks(text, end8);
                          switch (at9 < text.length() ? text.charAt(at9) : -1) {
                            case '!' -> {
                              int at10 = skipBlanks(text, at9 + 1);
                              switch (at10 < text.length() ? text.charAt(at10) : -1) {
                                case ']' -> {
                                  int start11 = start(top - 2);
                                  var value12 = makeArrows(value(top - 1), range(at1, end3), range(at6, end8), range(start11, at10 + 1));
                                  int state13 = afterTerm_4(state(top - 3));
                                  put(top - 2, state13, start11, at10 + 1);
                                  setValue(top - 2, value12);
                                  setTop(top - 2);
                                  return state13;
                                }
                                default -> {
                                }
                              }
                              put(top + 1, 47, at1, end3);
                              put(top + 2, 50, at4, at4 + 1);
                              put(top + 3, 51, at5, at5 + 1);
                              put(top + 4, 52, at6, end8);
                              put(top + 5, 53, at9, at9 + 1);
                              setTop(top + 5);
                              return TO_DRIVER;
                            }
                            default -> {
                            }
                          }
                          put(top + 1, 47, at1, end3);
                          put(top + 2, 50, at4, at4 + 1);
                          put(top + 3, 51, at5, at5 + 1);
                          put(top + 4, 52, at6, end8);
                          setTop(top + 4);
                          return TO_DRIVER;
                        }
                      }
                      default -> {
                      }
                    }
                    put(top + 1, 47, at1, end3);
                    put(top + 2, 50, at4, at4 + 1);
                    put(top + 3, 51, at5, at5 + 1);
                    setTop(top + 3);
                    return TO_DRIVER;
                  }
                  default -> {
                  }
                }
                put(top + 1, 47, at1, end3);
                put(top + 2, 50, at4, at4 + 1);
                setTop(top + 2);
                return TO_DRIVER;
              }
              default -> {
              }
            }
            put(top + 1, 47, at1, end3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_38(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top - 2);
      var value2 = makeSubtract(value(top - 2), value(top), range(start1, end));
      int state3 = afterTerm_4(state(top - 3));
      put(top - 2, state3, start1, end);
      setValue(top - 2, value2);
      setTop(top - 2);
      return state3;
    }

    private int inSubtract_39(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')', ',', ';', '>', ']' -> {
          peeked = at1;
          int start2 = start(top - 2);
          var value3 = makeShift(value(top - 2), value(top), range(start2, end));
          int state4 = afterTerm_4(state(top - 3));
          put(top - 2, state4, start2, end);
          setValue(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_41(String text) {
      int top = top();
      int end = end(top);
      int start1 = start(top - 3);
      var value2 = makeCast(token(top - 2), value(top), range(start1, end));
      int state3 = afterTerm_4(state(top - 4));
      put(top - 3, state3, start1, end);
      setValue(top - 3, value2);
      setTop(top - 3);
      return state3;
    }

    private int inSubtract_42(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')', ',', ';', ']' -> {
          peeked = at1;
          int start2 = start(top - 3);
          var value3 = makeLambda_2(value(top), range(start2, end));
          int state4 = afterTerm_4(state(top - 4));
          put(top - 3, state4, start2, end);
          setValue(top - 3, value3);
          setTop(top - 3);
          return state4;
        }
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        case '>' -> {
          if (text.startsWith(">>", at1)) {
            put(top + 1, 28, at1, at1 + 2);
            setTop(top + 1);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_43(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')', ',' -> {
          peeked = at1;
          int start2 = start(top - 2);
          int first3 = firstItem(bits(top - 2));
          addItem(0, value(top));
          long items4 = range(first3, itemCount());
          put(top - 2, 20, start2, end);
          setBits(top - 2, items4);
          setTop(top - 2);
          return 20;
        }
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        case '>' -> {
          if (text.startsWith(">>", at1)) {
            put(top + 1, 28, at1, at1 + 2);
            setTop(top + 1);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inLambda_45(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        default -> {
          var value2 = chooseTerm_8(text, top, at1, 0);
          if (value2 == SUSPENDED) {
            return resume(top);
          }
          int end3 = phraseEnd();
          put(top + 1, 48, at1, end3);
          setValue(top + 1, value2);
          setTop(top + 1);
          return 48;
        }
      }
    }

    private int inSubtract_46(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        case '>' -> {
          if (text.startsWith(">>", at1)) {
            put(top + 1, 28, at1, at1 + 2);
            setTop(top + 1);
            return 28;
          }
        }
        case ']' -> {
          int start2 = start(top - 3);
          var value3 = makeBox(value(top - 2), value(top), range(start2, at1 + 1));
          int state4 = afterTerm_4(state(top - 4));
          put(top - 3, state4, start2, at1 + 1);
          setValue(top - 3, value3);
          setTop(top - 3);
          return state4;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inArrows_47(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '>' -> {
          int at2 = skipBlanks(text, at1 + 1);
          switch (at2 < text.length() ? text.charAt(at2) : -1) {
            case '>' -> {
              int at3 = skipBlanks(text, at2 + 1);
              switch (at3 < text.length() ? text.charAt(at3) : -1) {
                case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
                  long match4 = scanNAME(text, at3);
                  int end5 = to(match4);
                  if (isToken(at3, end5)) {
                    int at6 = skipBlanks(text, end5);
                    switch (at6 < text.length() ? text.charAt(at6) : -1) {
                      case '!' -> {
                        int at7 = skipBlanks(text, at6 + 1);
                        switch (at7 < text.length() ? text.charAt(at7) : -1) {
                          case ']' -> {
                            int start8 = start(top - 3);
                            var value9 = makeArrows(value(top - 2), token(top), range(at3, end5), range(start8, at7 + 1));
                            int state10 = afterTerm_4(state(top - 4));
                            put(top - 3, state10, start8, at7 + 1);
                            setValue(top - 3, value9);
                            setTop(top - 3);
                            return state10;
                          }
                          default -> {
                          }
                        }
                        put(top + 1, 50, at1, at1 + 1);
                        put(top + 2, 51, at2, at2 + 1);
                        put(top + 3, 52, at3, end5);
                        put(top + 4, 53, at6, at6 + 1);
                        setTop(top + 4);
                        return TO_DRIVER;
                      }
                      default -> {
                      }
                    }
                    put(top + 1, 50, at1, at1 + 1);
                    put(top + 2, 51, at2, at2 + 1);
                    put(top + 3, 52, at3, end5);
                    setTop(top + 3);
                    return TO_DRIVER;
                  }
                }
                default -> {
                }
              }
              put(top + 1, 50, at1, at1 + 1);
              put(top + 2, 51, at2, at2 + 1);
              setTop(top + 2);
              return TO_DRIVER;
            }
            default -> {
            }
          }
          put(top + 1, 50, at1, at1 + 1);
          setTop(top + 1);
          return TO_DRIVER;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_48(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')', ',', ';', ']' -> {
          peeked = at1;
          int start2 = start(top - 4);
          var value3 = makeLambda(bits(top - 3), value(top), range(start2, end));
          dropItems(bits(top - 3));
          int state4 = afterTerm_4(state(top - 5));
          put(top - 4, state4, start2, end);
          setValue(top - 4, value3);
          setTop(top - 4);
          return state4;
        }
        case '-' -> {
          put(top + 1, 27, at1, at1 + 1);
          setTop(top + 1);
          return 27;
        }
        case '>' -> {
          if (text.startsWith(">>", at1)) {
            put(top + 1, 28, at1, at1 + 2);
            setTop(top + 1);
            return 28;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inArrows_50(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '>' -> {
          int at2 = skipBlanks(text, at1 + 1);
          switch (at2 < text.length() ? text.charAt(at2) : -1) {
            case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
              long match3 = scanNAME(text, at2);
              int end4 = to(match3);
              if (isToken(at2, end4)) {
                int at5 = skipBlanks(text, end4);
                switch (at5 < text.length() ? text.charAt(at5) : -1) {
                  case '!' -> {
                    int at6 = skipBlanks(text, at5 + 1);
                    switch (at6 < text.length() ? text.charAt(at6) : -1) {
                      case ']' -> {
                        int start7 = start(top - 4);
                        var value8 = makeArrows(value(top - 3), token(top - 1), range(at2, end4), range(start7, at6 + 1));
                        int state9 = afterTerm_4(state(top - 5));
                        put(top - 4, state9, start7, at6 + 1);
                        setValue(top - 4, value8);
                        setTop(top - 4);
                        return state9;
                      }
                      default -> {
                      }
                    }
                    put(top + 1, 51, at1, at1 + 1);
                    put(top + 2, 52, at2, end4);
                    put(top + 3, 53, at5, at5 + 1);
                    setTop(top + 3);
                    return TO_DRIVER;
                  }
                  default -> {
                  }
                }
                put(top + 1, 51, at1, at1 + 1);
                put(top + 2, 52, at2, end4);
                setTop(top + 2);
                return TO_DRIVER;
              }
            }
            default -> {
            }
          }
          put(top + 1, 51, at1, at1 + 1);
          setTop(top + 1);
          return TO_DRIVER;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inArrows_51(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match2 = scanNAME(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int at4 = skipBlanks(text, end3);
            switch (at4 < text.length() ? text.charAt(at4) : -1) {
              case '!' -> {
                int at5 = skipBlanks(text, at4 + 1);
                switch (at5 < text.length() ? text.charAt(at5) : -1) {
                  case ']' -> {
                    int start6 = start(top - 5);
                    var value7 = makeArrows(value(top - 4), token(top - 2), range(at1, end3), range(start6, at5 + 1));
                    int state8 = afterTerm_4(state(top - 6));
                    put(top - 5, state8, start6, at5 + 1);
                    setValue(top - 5, value7);
                    setTop(top - 5);
                    return state8;
                  }
                  default -> {
                  }
                }
                put(top + 1, 52, at1, end3);
                put(top + 2, 53, at4, at4 + 1);
                setTop(top + 2);
                return TO_DRIVER;
              }
              default -> {
              }
            }
            put(top + 1, 52, at1, end3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inArrows_52(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '!' -> {
          int at2 = skipBlanks(text, at1 + 1);
          switch (at2 < text.length() ? text.charAt(at2) : -1) {
            case ']' -> {
              int start3 = start(top - 6);
              var value4 = makeArrows(value(top - 5), token(top - 3), token(top), range(start3, at2 + 1));
              int state5 = afterTerm_4(state(top - 7));
              put(top - 6, state5, start3, at2 + 1);
              setValue(top - 6, value4);
              setTop(top - 6);
              return state5;
            }
            default -> {
            }
          }
          put(top + 1, 53, at1, at1 + 1);
          setTop(top + 1);
          return TO_DRIVER;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inArrows_53(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ']' -> {
          int start2 = start(top - 7);
          var value3 = makeArrows(value(top - 6), token(top - 4), token(top - 1), range(start2, at1 + 1));
          int state4 = afterTerm_4(state(top - 8));
          put(top - 7, state4, start2, at1 + 1);
          setValue(top - 7, value3);
          setTop(top - 7);
          return state4;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private Object readRule_1(String text, int top, int from0, int to0, int depth) {
      if (!mayNest(top, depth)) {
        put(top + 1, 1, from0, to0);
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
      int from4 = 0, to4 = 0;
      long bits4 = 0;
      Object node4 = null;
      int from5 = 0, to5 = 0;
      long bits5 = 0;
      Object node5 = null;
      int from6 = 0, to6 = 0;
      long bits6 = 0;
      Object node6 = null;
      int place = 0;
      place0: if (place == 0) {
        int at1 = skipBlanks(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case ':' -> {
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
      place1: if (place == 1) {
        int at1 = skipBlanks(text, to1);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case -1 -> {
            peeked = at1;
            int start2 = from0;
            var value3 = makeRule_4(range(from0, to0), range(start2, to1));
            endPhrase(to1);
            return value3;
          }
          case '=' -> {
            from2 = at1;
            to2 = at1 + 1;
            place = 2;
            break place1;
          }
          default -> {
          }
        }
        put(top + 1, 1, from0, to0);
        put(top + 2, 5, from1, to1);
        setTop(top + 2);
        return SUSPENDED;
      }
      place2: if (place == 2) {
        int at1 = skipBlanks(text, to2);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          default -> {
            var value2 = chooseTerm_8(text, top + 3, at1, depth + 1);
            if (value2 == SUSPENDED) {
              put(top + 1, 1, from0, to0);
              put(top + 2, 5, from1, to1);
              put(top + 3, 8, from2, to2);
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
      loop3: while (true) {
        place3: if (place == 3) {
          int at1 = skipBlanks(text, (peeked > to3 ? peeked : to3));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case '-' -> {
              from4 = at1;
              to4 = at1 + 1;
              place = 4;
              break place3;
            }
            case ';' -> {
              int start2 = from0;
              var value3 = makeRule_3(range(from0, to0), node3, range(start2, at1 + 1));
              endPhrase(at1 + 1);
              return value3;
            }
            case '>' -> {
              if (text.startsWith(">>", at1)) {
                from4 = at1;
                to4 = at1 + 2;
                place = 5;
                break place3;
              }
            }
            default -> {
            }
          }
          put(top + 1, 1, from0, to0);
          put(top + 2, 5, from1, to1);
          put(top + 3, 8, from2, to2);
          put(top + 4, 14, from3, to3);
          setValue(top + 4, node3);
          setTop(top + 4);
          return SUSPENDED;
        }
        if (place == 4) {
          int at1 = skipBlanks(text, to4);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 5, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 1, from0, to0);
                put(top + 2, 5, from1, to1);
                put(top + 3, 8, from2, to2);
                put(top + 4, 14, from3, to3);
                setValue(top + 4, node3);
                put(top + 5, 27, from4, to4);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              int start4 = from3;
              var value5 = makeSubtract(node3, value2, range(start4, end3));
              from3 = start4;
              to3 = end3;
              node3 = value5;
              noticeInterrupt(to3);
              place = 3;
              continue loop3;
            }
          }
        }
        place5: if (place == 5) {
          int at1 = skipBlanks(text, to4);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 5, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 1, from0, to0);
                put(top + 2, 5, from1, to1);
                put(top + 3, 8, from2, to2);
                put(top + 4, 14, from3, to3);
                setValue(top + 4, node3);
                put(top + 5, 28, from4, to4);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              from5 = at1;
              to5 = end3;
              node5 = value2;
              place = 6;
              break place5;
            }
          }
        }
        place6: if (place == 6) {
          int at1 = skipBlanks(text, (peeked > to5 ? peeked : to5));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case ')', ',', ';', '>', ']' -> {
              peeked = at1;
              int start2 = from3;
              var value3 = makeShift(node3, node5, range(start2, to5));
              from3 = start2;
              to3 = to5;
              node3 = value3;
              noticeInterrupt(to3);
              place = 3;
              continue loop3;
            }
            case '-' -> {
              from6 = at1;
              to6 = at1 + 1;
              place = 7;
              break place6;
            }
            default -> {
            }
          }
          put(top + 1, 1, from0, to0);
          put(top + 2, 5, from1, to1);
          put(top + 3, 8, from2, to2);
          put(top + 4, 14, from3, to3);
          setValue(top + 4, node3);
          put(top + 5, 28, from4, to4);
          put(top + 6, 39, from5, to5);
          setValue(top + 6, node5);
          setTop(top + 6);
          return SUSPENDED;
        }
        if (place == 7) {
          int at1 = skipBlanks(text, to6);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 7, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 1, from0, to0);
                put(top + 2, 5, from1, to1);
                put(top + 3, 8, from2, to2);
                put(top + 4, 14, from3, to3);
                setValue(top + 4, node3);
                put(top + 5, 28, from4, to4);
                put(top + 6, 39, from5, to5);
                setValue(top + 6, node5);
                put(top + 7, 27, from6, to6);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              put(top + 1, 1, from0, to0);
              put(top + 2, 5, from1, to1);
              put(top + 3, 8, from2, to2);
              put(top + 4, 14, from3, to3);
              setValue(top + 4, node3);
              put(top + 5, 28, from4, to4);
              put(top + 6, 39, from5, to5);
              setValue(top + 6, node5);
              put(top + 7, 27, from6, to6);
              put(top + 8, 38, at1, end3);
              setValue(top + 8, value2);
              setTop(top + 8);
              return SUSPENDED;
            }
          }
        }
        throw new AssertionError();
      }
    }

    private Object readTuple_11(String text, int top, int from0, int to0, int depth) {
      if (!mayNest(top, depth)) {
        put(top + 1, 11, from0, to0);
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
        int at1 = skipBlanks(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case ')' -> {
            from1 = at1;
            to1 = at1 + 1;
            place = 1;
            break place0;
          }
          case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
            long match2 = scanNAME(text, at1);
            int end3 = to(match2);
            if (isToken(at1, end3)) {
              from1 = at1;
              to1 = end3;
              place = 2;
              break place0;
            }
          }
          default -> {
            var value4 = chooseTerm_11(text, top + 1, at1, depth + 1);
            if (value4 == SUSPENDED) {
              put(top + 1, 11, from0, to0);
              return SUSPENDED;
            }
            int end5 = phraseEnd();
            from1 = at1;
            to1 = end5;
            node1 = value4;
            place = 3;
            break place0;
          }
        }
        put(top + 1, 11, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      place1: if (place == 1) {
        int at1 = skipBlanks(text, to1);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case ')', ',', ';', '>', ']' -> {
            peeked = at1;
            int start2 = from0;
            var value3 = makeTuple_2(range(start2, to1));
            endPhrase(to1);
            return value3;
          }
          case '-' -> {
            long match4 = scanOrLiteral(text, at1);
            int end5 = to(match4);
            if (isToken(at1, end5)) {
              if (from(match4) == 10) {
                from2 = at1;
                to2 = end5;
                place = 4;
                break place1;
              }
            }
          }
          default -> {
          }
        }
        put(top + 1, 11, from0, to0);
        put(top + 2, 18, from1, to1);
        setTop(top + 2);
        return SUSPENDED;
      }
      place2: if (place == 2) {
        int at1 = skipBlanks(text, to1);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case '-', '>' -> {
            peeked = at1;
            int start2 = from1;
            var value3 = makeVariable(range(from1, to1), range(start2, to1));
            from1 = start2;
            node1 = value3;
            place = 3;
            break place2;
          }
          default -> {
          }
        }
        put(top + 1, 11, from0, to0);
        put(top + 2, 17, from1, to1);
        setTop(top + 2);
        return SUSPENDED;
      }
      loop3: while (true) {
        place3: if (place == 3) {
          int at1 = skipBlanks(text, (peeked > to1 ? peeked : to1));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case ')', ',' -> {
              peeked = at1;
              int start2 = from1;
              int first3 = itemCount();
              addItem(0, node1);
              long items4 = range(first3, itemCount());
              from1 = start2;
              bits1 = items4;
              place = 5;
              break place3;
            }
            case '-' -> {
              from2 = at1;
              to2 = at1 + 1;
              place = 6;
              break place3;
            }
            case '>' -> {
              if (text.startsWith(">>", at1)) {
                from2 = at1;
                to2 = at1 + 2;
                place = 7;
                break place3;
              }
            }
            default -> {
            }
          }
          put(top + 1, 11, from0, to0);
          put(top + 2, 19, from1, to1);
          setValue(top + 2, node1);
          setTop(top + 2);
          return SUSPENDED;
        }
        place4: if (place == 4) {
          int at1 = skipBlanks(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 11, from0, to0);
                put(top + 2, 18, from1, to1);
                put(top + 3, 31, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              from3 = at1;
              to3 = end3;
              node3 = value2;
              place = 8;
              break place4;
            }
          }
        }
        place5: if (place == 5) {
          int at1 = skipBlanks(text, (peeked > to1 ? peeked : to1));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case ')' -> {
              int start2 = from0;
              var value3 = makeTuple(bits1, range(start2, at1 + 1));
              dropItems(bits1);
              endPhrase(at1 + 1);
              return value3;
            }
            case ',' -> {
              from2 = at1;
              to2 = at1 + 1;
              place = 9;
              break place5;
            }
            default -> {
            }
          }
          put(top + 1, 11, from0, to0);
          put(top + 2, 20, from1, to1);
          setBits(top + 2, bits1);
          setTop(top + 2);
          return SUSPENDED;
        }
        if (place == 6) {
          int at1 = skipBlanks(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 11, from0, to0);
                put(top + 2, 19, from1, to1);
                setValue(top + 2, node1);
                put(top + 3, 27, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              int start4 = from1;
              var value5 = makeSubtract(node1, value2, range(start4, end3));
              from1 = start4;
              to1 = end3;
              node1 = value5;
              noticeInterrupt(to1);
              place = 3;
              continue loop3;
            }
          }
        }
        if (place == 7) {
          int at1 = skipBlanks(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 11, from0, to0);
                put(top + 2, 19, from1, to1);
                setValue(top + 2, node1);
                put(top + 3, 28, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              put(top + 1, 11, from0, to0);
              put(top + 2, 19, from1, to1);
              setValue(top + 2, node1);
              put(top + 3, 28, from2, to2);
              put(top + 4, 39, at1, end3);
              setValue(top + 4, value2);
              setTop(top + 4);
              return SUSPENDED;
            }
          }
        }
        if (place == 8) {
          int at1 = skipBlanks(text, (peeked > to3 ? peeked : to3));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case ')', ',', ';', ']' -> {
              peeked = at1;
              int start2 = from0;
              var value3 = makeLambda_2(node3, range(start2, to3));
              endPhrase(to3);
              return value3;
            }
            case '-' -> {
              put(top + 1, 11, from0, to0);
              put(top + 2, 18, from1, to1);
              put(top + 3, 31, from2, to2);
              put(top + 4, 42, from3, to3);
              setValue(top + 4, node3);
              put(top + 5, 27, at1, at1 + 1);
              setTop(top + 5);
              return SUSPENDED;
            }
            case '>' -> {
              if (text.startsWith(">>", at1)) {
                put(top + 1, 11, from0, to0);
                put(top + 2, 18, from1, to1);
                put(top + 3, 31, from2, to2);
                put(top + 4, 42, from3, to3);
                setValue(top + 4, node3);
                put(top + 5, 28, at1, at1 + 2);
                setTop(top + 5);
                return SUSPENDED;
              }
            }
            default -> {
            }
          }
          put(top + 1, 11, from0, to0);
          put(top + 2, 18, from1, to1);
          put(top + 3, 31, from2, to2);
          put(top + 4, 42, from3, to3);
          setValue(top + 4, node3);
          setTop(top + 4);
          return SUSPENDED;
        }
        if (place == 9) {
          int at1 = skipBlanks(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 11, from0, to0);
                put(top + 2, 20, from1, to1);
                setBits(top + 2, bits1);
                put(top + 3, 32, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              put(top + 1, 11, from0, to0);
              put(top + 2, 20, from1, to1);
              setBits(top + 2, bits1);
              put(top + 3, 32, from2, to2);
              put(top + 4, 43, at1, end3);
              setValue(top + 4, value2);
              setTop(top + 4);
              return SUSPENDED;
            }
          }
        }
        throw new AssertionError();
      }
    }

    private Object readNegate_12(String text, int top, int from0, int to0, int depth) {
      if (!mayNest(top, depth)) {
        put(top + 1, 12, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      int place = 0;
      if (place == 0) {
        int at1 = skipBlanks(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          default -> {
            var value2 = chooseTerm_8(text, top + 1, at1, depth + 1);
            if (value2 == SUSPENDED) {
              put(top + 1, 12, from0, to0);
              return SUSPENDED;
            }
            int end3 = phraseEnd();
            int start4 = from0;
            var value5 = makeNegate(value2, range(start4, end3));
            endPhrase(end3);
            return value5;
          }
        }
      }
      throw new AssertionError();
    }

    private Object readBox_13(String text, int top, int from0, int to0, int depth) {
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
      int from3 = 0, to3 = 0;
      long bits3 = 0;
      Object node3 = null;
      int from4 = 0, to4 = 0;
      long bits4 = 0;
      Object node4 = null;
      int place = 0;
      place0: if (place == 0) {
        int at1 = skipBlanks(text, to0);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
            long match2 = scanNAME(text, at1);
            int end3 = to(match2);
            if (isToken(at1, end3)) {
              from1 = at1;
              to1 = end3;
              place = 1;
              break place0;
            }
          }
          default -> {
            var value4 = chooseTerm_11(text, top + 1, at1, depth + 1);
            if (value4 == SUSPENDED) {
              put(top + 1, 13, from0, to0);
              return SUSPENDED;
            }
            int end5 = phraseEnd();
            from1 = at1;
            to1 = end5;
            node1 = value4;
            place = 2;
            break place0;
          }
        }
        put(top + 1, 13, from0, to0);
        setTop(top + 1);
        return SUSPENDED;
      }
      place1: if (place == 1) {
        int at1 = skipBlanks(text, to1);
        switch (at1 < text.length() ? text.charAt(at1) : -1) {
          case '-', '>' -> {
            peeked = at1;
            int start2 = from1;
            var value3 = makeVariable(range(from1, to1), range(start2, to1));
            from1 = start2;
            node1 = value3;
            place = 2;
            break place1;
          }
          default -> {
          }
        }
        put(top + 1, 13, from0, to0);
        put(top + 2, 23, from1, to1);
        setTop(top + 2);
        return SUSPENDED;
      }
      loop2: while (true) {
        place2: if (place == 2) {
          int at1 = skipBlanks(text, (peeked > to1 ? peeked : to1));
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            case ',' -> {
              from2 = at1;
              to2 = at1 + 1;
              place = 3;
              break place2;
            }
            case '-' -> {
              from2 = at1;
              to2 = at1 + 1;
              place = 4;
              break place2;
            }
            case '>' -> {
              if (text.startsWith(">>", at1)) {
                from2 = at1;
                to2 = at1 + 2;
                place = 5;
                break place2;
              }
            }
            default -> {
            }
          }
          put(top + 1, 13, from0, to0);
          put(top + 2, 24, from1, to1);
          setValue(top + 2, node1);
          setTop(top + 2);
          return SUSPENDED;
        }
        place3: if (place == 3) {
          int at1 = skipBlanks(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 13, from0, to0);
                put(top + 2, 24, from1, to1);
                setValue(top + 2, node1);
                put(top + 3, 36, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              from3 = at1;
              to3 = end3;
              node3 = value2;
              place = 6;
              break place3;
            }
          }
        }
        if (place == 4) {
          int at1 = skipBlanks(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 13, from0, to0);
                put(top + 2, 24, from1, to1);
                setValue(top + 2, node1);
                put(top + 3, 27, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              int start4 = from1;
              var value5 = makeSubtract(node1, value2, range(start4, end3));
              from1 = start4;
              to1 = end3;
              node1 = value5;
              noticeInterrupt(to1);
              place = 2;
              continue loop2;
            }
          }
        }
        place5: if (place == 5) {
          int at1 = skipBlanks(text, to2);
          switch (at1 < text.length() ? text.charAt(at1) : -1) {
            default -> {
              var value2 = chooseTerm_8(text, top + 3, at1, depth + 1);
              if (value2 == SUSPENDED) {
                put(top + 1, 13, from0, to0);
                put(top + 2, 24, from1, to1);
                setValue(top + 2, node1);
                put(top + 3, 28, from2, to2);
                return SUSPENDED;
              }
              int end3 = phraseEnd();
              from3 = at1;
              to3 = end3;
              node3 = value2;
              place = 7;
              break place5;
            }
          }
        }
        loop6: while (true) {
          place6: if (place == 6) {
            int at1 = skipBlanks(text, (peeked > to3 ? peeked : to3));
            switch (at1 < text.length() ? text.charAt(at1) : -1) {
              case '-' -> {
                from4 = at1;
                to4 = at1 + 1;
                place = 8;
                break place6;
              }
              case '>' -> {
                if (text.startsWith(">>", at1)) {
                  from4 = at1;
                  to4 = at1 + 2;
                  place = 9;
                  break place6;
                }
              }
              case ']' -> {
                int start2 = from0;
                var value3 = makeBox(node1, node3, range(start2, at1 + 1));
                endPhrase(at1 + 1);
                return value3;
              }
              default -> {
              }
            }
            put(top + 1, 13, from0, to0);
            put(top + 2, 24, from1, to1);
            setValue(top + 2, node1);
            put(top + 3, 36, from2, to2);
            put(top + 4, 46, from3, to3);
            setValue(top + 4, node3);
            setTop(top + 4);
            return SUSPENDED;
          }
          if (place == 7) {
            int at1 = skipBlanks(text, (peeked > to3 ? peeked : to3));
            switch (at1 < text.length() ? text.charAt(at1) : -1) {
              case ')', ',', ';', '>', ']' -> {
                peeked = at1;
                int start2 = from1;
                var value3 = makeShift(node1, node3, range(start2, to3));
                from1 = start2;
                to1 = to3;
                node1 = value3;
                noticeInterrupt(to1);
                place = 2;
                continue loop2;
              }
              case '-' -> {
                put(top + 1, 13, from0, to0);
                put(top + 2, 24, from1, to1);
                setValue(top + 2, node1);
                put(top + 3, 28, from2, to2);
                put(top + 4, 39, from3, to3);
                setValue(top + 4, node3);
                put(top + 5, 27, at1, at1 + 1);
                setTop(top + 5);
                return SUSPENDED;
              }
              default -> {
              }
            }
            put(top + 1, 13, from0, to0);
            put(top + 2, 24, from1, to1);
            setValue(top + 2, node1);
            put(top + 3, 28, from2, to2);
            put(top + 4, 39, from3, to3);
            setValue(top + 4, node3);
            setTop(top + 4);
            return SUSPENDED;
          }
          if (place == 8) {
            int at1 = skipBlanks(text, to4);
            switch (at1 < text.length() ? text.charAt(at1) : -1) {
              default -> {
                var value2 = chooseTerm_8(text, top + 5, at1, depth + 1);
                if (value2 == SUSPENDED) {
                  put(top + 1, 13, from0, to0);
                  put(top + 2, 24, from1, to1);
                  setValue(top + 2, node1);
                  put(top + 3, 36, from2, to2);
                  put(top + 4, 46, from3, to3);
                  setValue(top + 4, node3);
                  put(top + 5, 27, from4, to4);
                  return SUSPENDED;
                }
                int end3 = phraseEnd();
                int start4 = from3;
                var value5 = makeSubtract(node3, value2, range(start4, end3));
                from3 = start4;
                to3 = end3;
                node3 = value5;
                noticeInterrupt(to3);
                place = 6;
                continue loop6;
              }
            }
          }
          if (place == 9) {
            int at1 = skipBlanks(text, to4);
            switch (at1 < text.length() ? text.charAt(at1) : -1) {
              default -> {
                var value2 = chooseTerm_8(text, top + 5, at1, depth + 1);
                if (value2 == SUSPENDED) {
                  put(top + 1, 13, from0, to0);
                  put(top + 2, 24, from1, to1);
                  setValue(top + 2, node1);
                  put(top + 3, 36, from2, to2);
                  put(top + 4, 46, from3, to3);
                  setValue(top + 4, node3);
                  put(top + 5, 28, from4, to4);
                  return SUSPENDED;
                }
                int end3 = phraseEnd();
                put(top + 1, 13, from0, to0);
                put(top + 2, 24, from1, to1);
                setValue(top + 2, node1);
                put(top + 3, 36, from2, to2);
                put(top + 4, 46, from3, to3);
                setValue(top + 4, node3);
                put(top + 5, 28, from4, to4);
                put(top + 6, 39, at1, end3);
                setValue(top + 6, value2);
                setTop(top + 6);
                return SUSPENDED;
              }
            }
          }
          throw new AssertionError();
        }
      }
    }

    private Object chooseTerm_8(String text, int top, int at, int depth) {
      switch (at < text.length() ? text.charAt(at) : -1) {
        case '(' -> {
          var value1 = readTuple_11(text, top, at, at + 1, depth);
          return value1;
        }
        case '-' -> {
          var value2 = readNegate_12(text, top, at, at + 1, depth);
          return value2;
        }
        case '[' -> {
          var value3 = readBox_13(text, top, at, at + 1, depth);
          return value3;
        }
        case 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z' -> {
          long match4 = scanNAME(text, at);
          int end5 = to(match4);
          if (isToken(at, end5)) {
            int start6 = at;
            var value7 = makeVariable(range(at, end5), range(start6, end5));
            endPhrase(end5);
            return value7;
          }
        }
        default -> {
        }
      }
      return suspend(top);
    }

    private Object chooseTerm_11(String text, int top, int at, int depth) {
      switch (at < text.length() ? text.charAt(at) : -1) {
        case '(' -> {
          var value1 = readTuple_11(text, top, at, at + 1, depth);
          return value1;
        }
        case '-' -> {
          var value2 = readNegate_12(text, top, at, at + 1, depth);
          return value2;
        }
        case '[' -> {
          var value3 = readBox_13(text, top, at, at + 1, depth);
          return value3;
        }
        default -> {
        }
      }
      return suspend(top);
    }

    private static int afterRule_1(int state) {
      return switch (state) {
        case 4 -> 6;
        default -> 3;
      };
    }

    private static int afterTerm_4(int state) {
      return switch (state) {
        case 11 -> 19;
        case 12 -> 22;
        case 13 -> 24;
        case 16 -> 29;
        case 27 -> 38;
        case 28 -> 39;
        case 30 -> 41;
        case 31 -> 42;
        case 32 -> 43;
        case 36 -> 46;
        case 45 -> 48;
        default -> 14;
      };
    }

    private static int skipBlanks(String text, int at) {
      for (; at < text.length(); at++) {
        char c = text.charAt(at);
        if (c != ' ' && !(c >= 9 && c <= 13 || c == ' ')) break;
      }
      return at;
    }

    private long scanNAME(String text, int start) {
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

    private long scanOrLiteral(String text, int start) {
      long match = NO_MATCH;
      int length = to(match) - start;
      switch (text.charAt(start)) {
        case '-' -> {
          if (length <= 2 && text.startsWith("->", start)) return range(10, start + 2);
          if (length <= 1 && text.startsWith("-", start)) return range(8, start + 1);
        }
        default -> {}
      }
      return match;
    }
  }

  private static final class Packed {
    static final Tables TABLES = new Tables(1,
    "_`kd)a2b5b.b6bc5a8b/b(bg9a$b5b,b$b%b/b(bd7a8b3b/b(bg6a8b%b7b5b$b&b7bd6a+b,b)b7be1a(b*b$b7b(be/a$b0b%b'b$bc&a$b6b7bb%a2b;be$a5b5b2b:b6bd/a$b%b(b/by_`__`_____________`e`_b____`b`_b____`d`______`a`______a`c______bbc_a____bac______cbc______dbc______eac______fdc_a____fcc______gcc___``_hdc______ihc______j`f_______`aa____ba___aaa`___e`__a`_``ba____ba__`aba`___e`__a`_b`da____ba__bbda`___e`__aa_f`ea____ba__fbea`___e`__aa_`ng:`da{ta?`lax$bb;bx$bax(an_idgyj#`qk{~l4`5`8`v```_`a`bc`cbbcda`bbdbbacd`g`e`fag``ieca```b`hae``cdca`abcca`dahb`l`m`k,`n_a_c`db_``abc__`a____``a__r___a``_c``e__bb__b`t`bh_s__t___`c_`cm__b_f`lb#a__f___ad__'abc``rst__`c_`cu__ae__?aacbwx__af_g/b__u___`c_`c|__bhjinjx___ak_l$`___bm_n<ag/b___ah_i'c___ah+ci/c__k___ahrjx___bm_g/bh3c___`h7c__d___`c_`c)`__`c_`c*`__bm_g/bo#d___`c_`c,`__`c_`c-`__`c_`c.`_g___`_3d___`k7d___`c_`c1`__`_?d__i___ap,`g/b__b__n___bm_q8`g/b___bm_n@ag/b__y___`c_`c3`__ar_g/b___`s____bm_q4`g/b__o___`s/e___`_3e___`t____`u;e__p__nok(b1b'b#`2b)b#`,b1b3b8b7bc1a$a0a(ab*`="
    + "`*`b*`@`*`b*`>`*`b*`+`*`b*`/`*`b*`,`*`b*`0`*`c*`A`A`*`c*`0`A`*`b*`>a*`b*`@a*`b*`A`*`b*`$`*`c6b.b,b3bnw_hdq``e``a``k`````{```byw`a`ab`cd`ef`gh`ij`k`l`m`q_ja`bb`cc`dd`ee`ff`gg`hh`ii`jj`kk`l`_a_b_c_d`l`je_f_g_h`m`ji_j_k_l__`o`m``o`m_`q`a`_`m_`m`d`f`e`g`a`c`b`l`j`k`i`h___________________`_`________a``_n____n`_p_____eh````r___`__`=``@``>``+``/``,``0`aA`A`a0`A``>a`@a`A``$`g____`_`___`_`___p`aqbrc`aq`abrc`a`dsfdfrgrrhrgrdtfirdfird`frjrerkjue`ll`mk`opo`q`rser`te`.```a````a````````a``abaaa`a``a``aaa`a```````9`_c`ebd`>`a_?`caebd`@``A``kbbe9``pdqbidc`|a/`dblib`#a`cbpw{aunbvb*`ar2`a#`)`bvbcap,`bvbr`5``m`w`zbdqb`-``)``&a`s`*a`$``1``6`bva`bvba`ebvbpbvblbvb-``+a`%`bvbt`7`bvbh`3``8``9``:``;``<`_`_abcdefghijklmnopqrstuvwxyz{|}~#`$`%`&`'`(`)`*`+`,`-`.`/`0`1`2`3`4`5`6`7`8`");
  }
}
