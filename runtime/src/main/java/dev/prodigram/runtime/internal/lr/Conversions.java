package dev.prodigram.runtime.internal.lr;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.text.Decimals;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * Turns a token's text into a component's value. A token is a packed range, less some code points
 * at each end.
 */
public class Conversions {
  private final Source source;
  private final String text;
  private final int maxDigits;

  /** How many spans have been made, which shows a reparse the values that have one. */
  public int spans;

  public Conversions(Source source, int maxDigits) {
    this(source, source.text(), maxDigits);
  }

  /** For a subclass that finds the tokens' texts by itself. */
  public Conversions(Source source, String text, int maxDigits) {
    this.source = source;
    this.text = text;
    this.maxDigits = maxDigits;
  }

  public String toText(long token, int before, int after) {
    return text.substring(from(token, before), to(token, after));
  }

  public int toInt(long token, int before, int after) {
    try {
      return Integer.parseInt(text, from(token, before), to(token, after), 10);
    } catch (NumberFormatException e) {
      throw failure(token, "an int", e);
    }
  }

  public long toLong(long token, int before, int after) {
    try {
      return Long.parseLong(text, from(token, before), to(token, after), 10);
    } catch (NumberFormatException e) {
      throw failure(token, "a long", e);
    }
  }

  public double toDouble(long token, int before, int after) {
    try {
      return Decimals.parse(text, from(token, before), to(token, after));
    } catch (NumberFormatException e) {
      throw failure(token, "a double", e);
    }
  }

  public BigInteger toBigInteger(long token, int before, int after) {
    try {
      return new BigInteger(digits(token, before, after));
    } catch (NumberFormatException e) {
      throw failure(token, "a BigInteger", e);
    }
  }

  public BigDecimal toBigDecimal(long token, int before, int after) {
    try {
      return new BigDecimal(digits(token, before, after));
    } catch (NumberFormatException e) {
      throw failure(token, "a BigDecimal", e);
    }
  }

  /** Those elements of a list that are to be in the value. */
  public <E> List<E> kept(List<E> elements) {
    return elements;
  }

  public Span span(long token) {
    spans++;
    int start = Range.from(token);
    return source.span(start == ParseStack.EMPTY ? Range.to(token) : start, Range.to(token));
  }

  private String digits(long token, int before, int after) {
    String digits = toText(token, before, after);
    if (digits.length() > maxDigits) {
      throw Failures.tooManyDigits(span(token), maxDigits);
    }
    return digits;
  }

  private int from(long token, int before) {
    int at = Range.from(token);
    // Nearly every token loses nothing or one quote, and a loop would cost that case a twentieth.
    return before == 0 || (before == 1 && text.charAt(at) < Character.MIN_SURROGATE)
        ? at + before
        : text.offsetByCodePoints(at, before);
  }

  private int to(long token, int after) {
    int at = Range.to(token);
    return after == 0 || (after == 1 && text.charAt(at - 1) < Character.MIN_SURROGATE)
        ? at - after
        : text.offsetByCodePoints(at, -after);
  }

  private RuntimeException failure(long token, String type, NumberFormatException cause) {
    return Failures.unfit(span(token), type, cause);
  }
}
