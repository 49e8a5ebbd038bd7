package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.text.Range;
import dev.prodigram.runtime.internal.text.Sources;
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
    super(source, "", maxDigits);
    this.source = source;
    this.maxDigits = maxDigits;
  }

  private Conversions alone(long token) {
    return new Conversions(
        Source.of(Sources.text(source, Range.from(token), Range.to(token))), maxDigits);
  }

  private static long whole(long token) {
    return Range.of(0, Range.to(token) - Range.from(token));
  }

  @Override
  public String toText(long token, int before, int after) {
    String text = Sources.text(source, Range.from(token), Range.to(token));
    return text.substring(
        text.offsetByCodePoints(0, before), text.offsetByCodePoints(text.length(), -after));
  }

  @Override
  public int toInt(long token, int before, int after) {
    return alone(token).toInt(whole(token), before, after);
  }

  @Override
  public long toLong(long token, int before, int after) {
    return alone(token).toLong(whole(token), before, after);
  }

  @Override
  public double toDouble(long token, int before, int after) {
    return alone(token).toDouble(whole(token), before, after);
  }

  @Override
  public BigInteger toBigInteger(long token, int before, int after) {
    return alone(token).toBigInteger(whole(token), before, after);
  }

  @Override
  public BigDecimal toBigDecimal(long token, int before, int after) {
    return alone(token).toBigDecimal(whole(token), before, after);
  }
}
