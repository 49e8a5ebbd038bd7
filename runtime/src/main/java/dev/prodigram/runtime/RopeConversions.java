package dev.prodigram.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Converts each token in a text of its own, so that a rope need not be joined. An error then has
 * the wrong place, but a reparse leaves all errors to recovery.
 */
final class RopeConversions extends Conversions {
  private final Source source;
  private final int maxDigits;

  RopeConversions(Source source, int maxDigits) {
    super(Source.of(""), maxDigits);
    this.source = source;
    this.maxDigits = maxDigits;
  }

  private Conversions alone(long token) {
    return new Conversions(
        Source.of(source.text(Machine.from(token), Machine.to(token))), maxDigits);
  }

  private static long whole(long token) {
    return Machine.range(0, Machine.to(token) - Machine.from(token));
  }

  @Override
  Span span(long token) {
    Span span = super.span(token);
    return new Span(source, span.start(), span.end());
  }

  @Override
  String toText(long token, int before, int after) {
    return alone(token).toText(whole(token), before, after);
  }

  @Override
  int toInt(long token, int before, int after) {
    return alone(token).toInt(whole(token), before, after);
  }

  @Override
  long toLong(long token, int before, int after) {
    return alone(token).toLong(whole(token), before, after);
  }

  @Override
  double toDouble(long token, int before, int after) {
    return alone(token).toDouble(whole(token), before, after);
  }

  @Override
  BigInteger toBigInteger(long token, int before, int after) {
    return alone(token).toBigInteger(whole(token), before, after);
  }

  @Override
  BigDecimal toBigDecimal(long token, int before, int after) {
    return alone(token).toBigDecimal(whole(token), before, after);
  }
}
