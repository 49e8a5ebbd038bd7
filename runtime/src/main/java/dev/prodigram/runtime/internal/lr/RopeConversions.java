package dev.prodigram.runtime.internal.lr;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.text.Range;
import dev.prodigram.runtime.internal.text.Sources;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Converts each token in a text of its own, so that a source's rope need not be joined. */
public final class RopeConversions extends Conversions {
  private interface Conversion<T> {
    T apply(Conversions conversions, long token, int before, int after);
  }

  private final Source source;
  private final int maxDigits;

  public RopeConversions(Source source, int maxDigits) {
    super(source, "", maxDigits);
    this.source = source;
    this.maxDigits = maxDigits;
  }

  private <T> T convert(Conversion<T> conversion, long token, int before, int after) {
    String text = Sources.text(source, Range.from(token), Range.to(token));
    try {
      Conversions alone = new Conversions(Source.of(text), maxDigits);
      return conversion.apply(alone, Range.of(0, text.length()), before, after);
    } catch (ParseException misplaced) {
      // It fails again, and now at its place in the whole text.
      return conversion.apply(new Conversions(source, maxDigits), token, before, after);
    }
  }

  @Override
  public String toText(long token, int before, int after) {
    String text = Sources.text(source, Range.from(token), Range.to(token));
    return text.substring(
        text.offsetByCodePoints(0, before), text.offsetByCodePoints(text.length(), -after));
  }

  @Override
  public int toInt(long token, int before, int after) {
    return convert(Conversions::toInt, token, before, after);
  }

  @Override
  public long toLong(long token, int before, int after) {
    return convert(Conversions::toLong, token, before, after);
  }

  @Override
  public double toDouble(long token, int before, int after) {
    return convert(Conversions::toDouble, token, before, after);
  }

  @Override
  public BigInteger toBigInteger(long token, int before, int after) {
    return convert(Conversions::toBigInteger, token, before, after);
  }

  @Override
  public BigDecimal toBigDecimal(long token, int before, int after) {
    return convert(Conversions::toBigDecimal, token, before, after);
  }
}
