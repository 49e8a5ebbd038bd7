package dev.prodigram.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * Turns a token's text into a component's value. A token is a packed range, less some code points
 * at each end.
 */
class Conversions {
  private final Source source;
  private final String text;
  private final int maxDigits;

  /** How many spans have been made, which shows a reparse the values that have one. */
  int spans;

  Conversions(Source source, int maxDigits) {
    this.source = source;
    this.text = source.text();
    this.maxDigits = maxDigits;
  }

  String toText(long token, int before, int after) {
    return text.substring(from(token, before), to(token, after));
  }

  int toInt(long token, int before, int after) {
    try {
      return Integer.parseInt(text, from(token, before), to(token, after), 10);
    } catch (NumberFormatException e) {
      throw failure(token, "an int", e);
    }
  }

  long toLong(long token, int before, int after) {
    try {
      return Long.parseLong(text, from(token, before), to(token, after), 10);
    } catch (NumberFormatException e) {
      throw failure(token, "a long", e);
    }
  }

  double toDouble(long token, int before, int after) {
    try {
      return Decimals.parse(text, from(token, before), to(token, after));
    } catch (NumberFormatException e) {
      throw failure(token, "a double", e);
    }
  }

  BigInteger toBigInteger(long token, int before, int after) {
    try {
      return new BigInteger(digits(token, before, after));
    } catch (NumberFormatException e) {
      throw failure(token, "a BigInteger", e);
    }
  }

  BigDecimal toBigDecimal(long token, int before, int after) {
    try {
      return new BigDecimal(digits(token, before, after));
    } catch (NumberFormatException e) {
      throw failure(token, "a BigDecimal", e);
    }
  }

  <E> List<E> toList(List<E> elements) {
    return FixedList.of(elements);
  }

  Span span(long token) {
    spans++;
    int start = Machine.from(token);
    return new Span(source, start == Stack.EMPTY ? Machine.to(token) : start, Machine.to(token));
  }

  private String digits(long token, int before, int after) {
    String digits = toText(token, before, after);
    if (digits.length() > maxDigits) {
      throw LimitException.tooManyDigits(span(token), maxDigits);
    }
    return digits;
  }

  private int from(long token, int before) {
    int at = Machine.from(token);
    // Nearly every token loses nothing or one quote, and a loop would cost that case a twentieth.
    return before == 0 || (before == 1 && text.charAt(at) < Character.MIN_SURROGATE)
        ? at + before
        : text.offsetByCodePoints(at, before);
  }

  private int to(long token, int after) {
    int at = Machine.to(token);
    return after == 0 || (after == 1 && text.charAt(at - 1) < Character.MIN_SURROGATE)
        ? at - after
        : text.offsetByCodePoints(at, -after);
  }

  private RuntimeException failure(long token, String type, NumberFormatException cause) {
    return ActionException.unfit(span(token), type, cause);
  }
}
