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
import java.lang.Double;
import java.lang.Exception;
import java.lang.Override;
import java.lang.String;
import java.lang.SuppressWarnings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Parses the grammar {@code Calculator}. Prodigram generates this class from the grammar's annotations.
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
final class CalculatorParser {
  private CalculatorParser() {
  }

  /**
   * Parses the whole text.
   *
   * @param text the input
   * @param grammar the instance whose methods build the values
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static double parse(CharSequence text, Calculator grammar) {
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
  public static double parse(Path file, Calculator grammar) throws IOException {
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
  public static double parse(Reader reader, Calculator grammar) throws IOException {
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
  public static double parse(Source source, Calculator grammar) {
    return parser(grammar).parse(source);
  }

  /**
   * Parses the whole text, going on past every error.
   *
   * @param text the input
   * @param grammar the instance whose methods build the values
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Double> recover(CharSequence text, Calculator grammar) {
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
  public static Recovery<Double> recover(Path file, Calculator grammar) throws IOException {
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
  public static Recovery<Double> recover(Reader reader, Calculator grammar) throws IOException {
    return parser(grammar).recover(reader);
  }

  /**
   * Parses the whole source, going on past every error.
   *
   * @param source the input
   * @param grammar the instance whose methods build the values
   * @return the errors, and the value of the mended input
   */
  public static Recovery<Double> recover(Source source, Calculator grammar) {
    return parser(grammar).recover(source);
  }

  /**
   * The parser with its default options. It is immutable and thread-safe.
   *
   * @param grammar the instance whose methods build the values
   * @return the parser
   */
  public static Parser<Double> parser(Calculator grammar) {
    Objects.requireNonNull(grammar, "grammar");
    return Machine.parser(new Run(grammar));
  }

  private static final class Run extends Machine implements Serializable, Supplier<Machine> {
    private static final long serialVersionUID = 1;

    final Calculator grammar;

    private int peeked;

    Run(Calculator grammar) {
      this.grammar = grammar;
    }

    @Override
    protected void build(int rule, int base, long range) {
      switch (rule) {
        case 0 -> setBits(base, makeNumber(token(base), range));
        case 1 -> setBits(base, makeVariable(range));
        case 2 -> setBits(base, makeAdd(bits(base), bits(base + 2), range));
        case 3 -> setBits(base, makeSubtract(bits(base), bits(base + 2), range));
        case 4 -> setBits(base, makeMultiply(bits(base), bits(base + 2), range));
        case 5 -> setBits(base, makePower(bits(base), bits(base + 2), range));
        case 6 -> setBits(base, makeGreater(bits(base), bits(base + 2), range));
        case 7 -> setBits(base, makeNegate(bits(base + 1), range));
        case 8 -> setBits(base, makeGroup(bits(base + 1), range));
        case 9 -> setBits(base, makeChoose(bits(base + 2), bits(base + 4), bits(base + 6), range));
        case 10 -> setBits(base, makeSum(bits(base + 2), range));
        case 11 -> setBits(base, makeRoot(bits(base + 2), range));
        case 12 -> setBits(base, makeLess(bits(base), bits(base + 2), range));
        default -> throw new AssertionError(rule);
      }
    }

    final long makeNumber(long part0, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.number(toDouble(part0, 0, 0)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeVariable(long range) {
      try {
        return Double.doubleToRawLongBits(grammar.variable());
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeAdd(long part0, long part1, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.add(Double.longBitsToDouble(part0),
            Double.longBitsToDouble(part1)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeSubtract(long part0, long part1, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.subtract(Double.longBitsToDouble(part0),
            Double.longBitsToDouble(part1)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeMultiply(long part0, long part1, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.multiply(Double.longBitsToDouble(part0),
            Double.longBitsToDouble(part1)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makePower(long part0, long part1, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.power(Double.longBitsToDouble(part0),
            Double.longBitsToDouble(part1)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeGreater(long part0, long part1, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.greater(Double.longBitsToDouble(part0),
            Double.longBitsToDouble(part1)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeNegate(long part0, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.negate(Double.longBitsToDouble(part0)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeGroup(long part0, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.group(Double.longBitsToDouble(part0)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeChoose(long part0, long part1, long part2, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.choose((part0 != 0),
            Double.longBitsToDouble(part1), Double.longBitsToDouble(part2)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeSum(long part0, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.sum(this.<Double>list(part0)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeRoot(long part0, long range) {
      try {
        return Double.doubleToRawLongBits(Calculator.root(Double.longBitsToDouble(part0)));
      } catch (Exception thrown) {
        throw failure(thrown, range);
      }
    }

    final long makeLess(long part0, long part1, long range) {
      try {
        return Calculator.less(Double.longBitsToDouble(part0),
            Double.longBitsToDouble(part1)) ? 1 : 0;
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
    protected int run(String text, int state) {
      while (state >= 0 && mayGoOn()) {
        state = switch (state) {
          case 0 -> inStart_0(text);
          case 3 -> inNegate_3(text);
          case 4 -> inGroup_4(text);
          case 5 -> inChoose_5(text);
          case 6 -> inSum_6(text);
          case 7 -> inRoot_7(text);
          case 8 -> inAdd_8(text);
          case 9 -> inAdd_9(text);
          case 10 -> inAdd_10(text);
          case 11 -> inChoose_11(text);
          case 12 -> inSum_12(text);
          case 13 -> inRoot_13(text);
          case 14 -> inAdd_14(text);
          case 15 -> inSubtract_15(text);
          case 16 -> inMultiply_16(text);
          case 17 -> inPower_17(text);
          case 18 -> inGreater_18(text);
          case 20 -> inAdd_20(text);
          case 21 -> inChoose_21(text);
          case 22 -> inAdd_22(text);
          case 23 -> inSum_23(text);
          case 24 -> inAdd_24(text);
          case 25 -> inAdd_25(text);
          case 26 -> inAdd_26(text);
          case 27 -> inAdd_27(text);
          case 28 -> inAdd_28(text);
          case 29 -> inAdd_29(text);
          case 30 -> inLess_30(text);
          case 31 -> inChoose_31(text);
          case 32 -> inSum_32(text);
          case 35 -> inAdd_35(text);
          case 36 -> inAdd_36(text);
          case 37 -> inAdd_37(text);
          case 38 -> inChoose_38(text);
          case 39 -> inAdd_39(text);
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
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 8, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 8;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 8, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 8;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inNegate_3(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 9, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 9;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 9, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 9;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inGroup_4(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 10, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 10;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 10, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 10;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inChoose_5(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 11, at1, at1 + 1);
          setTop(top + 1);
          return 11;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSum_6(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '[' -> {
          put(top + 1, 12, at1, at1 + 1);
          setTop(top + 1);
          return 12;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inRoot_7(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 13, at1, at1 + 1);
          setTop(top + 1);
          return 13;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_8(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1 -> {
          setValue(1, Double.longBitsToDouble(bits(1)));
          return ACCEPTED;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_9(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1, ')', '*', '+', ',', '-', '<', '?', ']' -> {
          peeked = at1;
          int start2 = start(top - 1);
          long value3 = makeNegate(bits(top), range(start2, end));
          int state4 = afterdouble_0(state(top - 2));
          put(top - 1, state4, start2, end);
          setBits(top - 1, value3);
          setTop(top - 1);
          return state4;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_10(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')' -> {
          int start2 = start(top - 1);
          long value3 = makeGroup(bits(top), range(start2, at1 + 1));
          int state4 = afterdouble_0(state(top - 2));
          put(top - 1, state4, start2, at1 + 1);
          setBits(top - 1, value3);
          setTop(top - 1);
          return state4;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inChoose_11(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 20, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 20;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 20, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 20;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSum_12(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 22, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 22;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 22, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 22;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inRoot_13(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 24, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 24;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 24, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 24;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_14(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 25, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 25;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 25, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 25;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSubtract_15(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 26, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 26;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 26, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 26;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inMultiply_16(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 27, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 27;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 27, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 27;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inPower_17(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 28, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 28;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 28, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 28;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inGreater_18(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 29, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 29;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 29, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 29;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_20(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '<' -> {
          put(top + 1, 30, at1, at1 + 1);
          setTop(top + 1);
          return 30;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inChoose_21(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ',' -> {
          put(top + 1, 31, at1, at1 + 1);
          setTop(top + 1);
          return 31;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_22(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ',', ']' -> {
          peeked = at1;
          int start2 = start(top);
          int first3 = itemCount();
          addItem(0, Double.longBitsToDouble(bits(top)));
          long items4 = range(first3, itemCount());
          put(top, 23, start2, end);
          setBits(top, items4);
          return 23;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSum_23(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ',' -> {
          put(top + 1, 32, at1, at1 + 1);
          setTop(top + 1);
          return 32;
        }
        case ']' -> {
          int start2 = start(top - 2);
          long value3 = makeSum(bits(top), range(start2, at1 + 1));
          dropItems(bits(top));
          int state4 = afterdouble_0(state(top - 3));
          put(top - 2, state4, start2, at1 + 1);
          setBits(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_24(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')' -> {
          int start2 = start(top - 2);
          long value3 = makeRoot(bits(top), range(start2, at1 + 1));
          int state4 = afterdouble_0(state(top - 3));
          put(top - 2, state4, start2, at1 + 1);
          setBits(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_25(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1, ')', '+', ',', '-', '<', '?', ']' -> {
          peeked = at1;
          int start2 = start(top - 2);
          long value3 = makeAdd(bits(top - 2), bits(top), range(start2, end));
          int state4 = afterdouble_0(state(top - 3));
          put(top - 2, state4, start2, end);
          setBits(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_26(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1, ')', '+', ',', '-', '<', '?', ']' -> {
          peeked = at1;
          int start2 = start(top - 2);
          long value3 = makeSubtract(bits(top - 2), bits(top), range(start2, end));
          int state4 = afterdouble_0(state(top - 3));
          put(top - 2, state4, start2, end);
          setBits(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_27(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1, ')', '*', '+', ',', '-', '<', '?', ']' -> {
          peeked = at1;
          int start2 = start(top - 2);
          long value3 = makeMultiply(bits(top - 2), bits(top), range(start2, end));
          int state4 = afterdouble_0(state(top - 3));
          put(top - 2, state4, start2, end);
          setBits(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_28(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1, ')', '*', '+', ',', '-', '<', '?', ']' -> {
          peeked = at1;
          int start2 = start(top - 2);
          long value3 = makePower(bits(top - 2), bits(top), range(start2, end));
          int state4 = afterdouble_0(state(top - 3));
          put(top - 2, state4, start2, end);
          setBits(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_29(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case -1, ')', ',', '<', ']' -> {
          peeked = at1;
          int start2 = start(top - 2);
          long value3 = makeGreater(bits(top - 2), bits(top), range(start2, end));
          int state4 = afterdouble_0(state(top - 3));
          put(top - 2, state4, start2, end);
          setBits(top - 2, value3);
          setTop(top - 2);
          return state4;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inLess_30(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 35, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 35;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 35, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 35;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inChoose_31(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 36, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 36;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 36, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 36;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inSum_32(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 37, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 37;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 37, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 37;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_35(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ',' -> {
          peeked = at1;
          int start2 = start(top - 2);
          long value3 = makeLess(bits(top - 2), bits(top), range(start2, end));
          int at4 = skipBlanks(text, (peeked > end ? peeked : end));
          switch (at4 < text.length() ? text.charAt(at4) : -1) {
            case ',' -> {
              put(top - 2, 21, start2, end);
              setBits(top - 2, value3);
              put(top - 1, 31, at4, at4 + 1);
              setTop(top - 1);
              return 31;
            }
            default -> {
            }
          }
          put(top - 2, 21, start2, end);
          setBits(top - 2, value3);
          setTop(top - 2);
          return TO_DRIVER;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_36(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case ',' -> {
          put(top + 1, 38, at1, at1 + 1);
          setTop(top + 1);
          return 38;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_37(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ',', ']' -> {
          peeked = at1;
          int start2 = start(top - 2);
          int first3 = firstItem(bits(top - 2));
          addItem(0, Double.longBitsToDouble(bits(top)));
          long items4 = range(first3, itemCount());
          put(top - 2, 23, start2, end);
          setBits(top - 2, items4);
          setTop(top - 2);
          return 23;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inChoose_38(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, end);
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case '(' -> {
          put(top + 1, 4, at1, at1 + 1);
          setTop(top + 1);
          return 4;
        }
        case '-' -> {
          put(top + 1, 3, at1, at1 + 1);
          setTop(top + 1);
          return 3;
        }
        case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          long match2 = scanNumber(text, at1);
          int end3 = to(match2);
          if (isToken(at1, end3)) {
            int start4 = at1;
            long value5 = makeNumber(range(at1, end3), range(start4, end3));
            put(top + 1, 39, start4, end3);
            setBits(top + 1, value5);
            setTop(top + 1);
            return 39;
          }
        }
        case 'i' -> {
          if (text.startsWith("if", at1)) {
            int at6 = skipBlanks(text, at1 + 2);
            switch (at6 < text.length() ? text.charAt(at6) : -1) {
              case '(' -> {
                put(top + 1, 5, at1, at1 + 2);
                put(top + 2, 11, at6, at6 + 1);
                setTop(top + 2);
                return 11;
              }
              default -> {
              }
            }
            put(top + 1, 5, at1, at1 + 2);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'r' -> {
          if (text.startsWith("root", at1)) {
            int at7 = skipBlanks(text, at1 + 4);
            switch (at7 < text.length() ? text.charAt(at7) : -1) {
              case '(' -> {
                put(top + 1, 7, at1, at1 + 4);
                put(top + 2, 13, at7, at7 + 1);
                setTop(top + 2);
                return 13;
              }
              default -> {
              }
            }
            put(top + 1, 7, at1, at1 + 4);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 's' -> {
          if (text.startsWith("sum", at1)) {
            int at8 = skipBlanks(text, at1 + 3);
            switch (at8 < text.length() ? text.charAt(at8) : -1) {
              case '[' -> {
                put(top + 1, 6, at1, at1 + 3);
                put(top + 2, 12, at8, at8 + 1);
                setTop(top + 2);
                return 12;
              }
              default -> {
              }
            }
            put(top + 1, 6, at1, at1 + 3);
            setTop(top + 1);
            return TO_DRIVER;
          }
        }
        case 'x' -> {
          int start9 = at1;
          long value10 = makeVariable(range(start9, at1 + 1));
          put(top + 1, 39, start9, at1 + 1);
          setBits(top + 1, value10);
          setTop(top + 1);
          return 39;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private int inAdd_39(String text) {
      int top = top();
      int end = end(top);
      int at1 = skipBlanks(text, (peeked > end ? peeked : end));
      switch (at1 < text.length() ? text.charAt(at1) : -1) {
        case ')' -> {
          int start2 = start(top - 6);
          long value3 = makeChoose(bits(top - 4), bits(top - 2), bits(top), range(start2, at1 + 1));
          int state4 = afterdouble_0(state(top - 7));
          put(top - 6, state4, start2, at1 + 1);
          setBits(top - 6, value3);
          setTop(top - 6);
          return state4;
        }
        case '*' -> {
          put(top + 1, 16, at1, at1 + 1);
          setTop(top + 1);
          return 16;
        }
        case '+' -> {
          put(top + 1, 14, at1, at1 + 1);
          setTop(top + 1);
          return 14;
        }
        case '-' -> {
          put(top + 1, 15, at1, at1 + 1);
          setTop(top + 1);
          return 15;
        }
        case '?' -> {
          put(top + 1, 18, at1, at1 + 1);
          setTop(top + 1);
          return 18;
        }
        case '^' -> {
          put(top + 1, 17, at1, at1 + 1);
          setTop(top + 1);
          return 17;
        }
        default -> {
        }
      }
      return TO_DRIVER;
    }

    private static int afterdouble_0(int state) {
      return switch (state) {
        case 3 -> 9;
        case 4 -> 10;
        case 11 -> 20;
        case 12 -> 22;
        case 13 -> 24;
        case 14 -> 25;
        case 15 -> 26;
        case 16 -> 27;
        case 17 -> 28;
        case 18 -> 29;
        case 30 -> 35;
        case 31 -> 36;
        case 32 -> 37;
        case 38 -> 39;
        default -> 8;
      };
    }

    private static int skipBlanks(String text, int at) {
      for (; at < text.length(); at++) {
        char c = text.charAt(at);
        if (c != ' ' && !(c >= 9 && c <= 13 || c == ' ')) break;
      }
      return at;
    }

    private long scanNumber(String text, int start) {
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
      if (state == 1) {
        for (; at < text.length(); at++) {
          c = text.charAt(at);
          if (!(c >= '0' && c <= '9')) break;
        }
        match = range(1, at);
        if (at == text.length()) return match;
        at++;
        return match;
      }
      throw new AssertionError();
    }
  }

  private static final class Packed {
    static final Tables TABLES = new Tables(1,
    "g`le1b8b0b%b(b5bg9b$b5b,b$b%b/b(bb$b'b'bg6b8b%b7b5b$b&b7bg0b8b/b7b,b3b/b<bd3b2b:b(b5bf*b5b(b$b7b(b5be1b(b*b$b7b(bd*b5b2b8b3be&b+b2b2b6b(bb6b8b0bc5b2b2b7bc/b(b6b6bn_`_______``_______ab_______bb_______cb_______db_______eb_______fa_______gb_______hg_______ic__b____jc_______kb`______i`aa____bi__ibaa`___e`__ia__pb,`_p_`ambopqcrd~ek$`f}qf``acaab`g`lcba```_`c`eh_b``aaabadba``adba``h`jajb`m`had`g_b`baababba`d_haba&`n_`__`_g_`__a___`__`_h__`__`_i__``/`___`a____``7`___bb_cad?`___ae_f|___ag_d?`___`__a_`st__`__a_auv__`__`_w__`__`_x__`__`_y__`__`_z__`__`_{__`__`_|_h___ah_d?`___`i____bb_j8`d?`___ak_i#c___bb_d?`l+c___am_nh___am_nl___ae_fp___ae_ft___bo_pxd?`___`__`_&`__`__`_'`__`__`_(`_j__k___bb_i4`d?`___bb_d?`i;c___bb_j<`d?`___`__`_*`__bb_d?`l#d__i__pqk(b1b'b#`2b)b#`,b1b3b8b7be1b8b0b%b(b5bb*`;b*`b*`.`*`b*`0`*`b*`-`*`b*`Aa*`b*`B`*`b*`+`*`b*`,`*`c*`,b)b*`b*`/`*`d*`6b8b0b*`b*`>a*`b*`@a*`e*`5b2b2b7b*`b*`?`*`c6b.b,b3bw)`_hdq`f``````aia`a`z````f`a`b```a````a`)``a`a`bcdefg`h`i`j`k`lm`n`o`p`q`rstu`v`y_na`bb`"
    + "cc`dd`ee`ff`gg`ih`ji`kj`lk`ml`om`rn`so`v`_a_b_c_d_e_f_g_h_i_j__`p`n_`q`q_`r`uk_l__`s`q_`t`p_`u`tm_n__`w`h``w`h_`y`a`_`o_`g`h`d`b`j`c`o`f`l`m`e`a`i`k`n__________________________________a``_v____p`_x_____eh````r______`;b`.``0``-``Aa`B``+``,`a,b)b`/`b6b8b0b`>a`@ac5b2b2b7b`?`b_g_``_`apbppcppdppeppfpcpgphigqjpjphklrmngphpopprjpu_`abbbbaaa``aaa``a``aa,`_`_```p`r`u`}`%`dabbbbeabbbbceabbbbe`v`~`&``b`e`h`k`n`teabbbbw`weabbbbza#`ieabbbbueaa`bbbeaba`bbeabba`beabbba`eabbbba`*``x`.``$``(`eabbbbyeabbbbkeabbbb}`zeabbbbm`|_`abcdefghijklmnopqrstuvwxyz{|}~#`$`%`&`'`(`)`*`+`");
  }
}
