package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.driver.Settings;
import java.io.Serializable;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Parser}. */
final class Options implements Serializable {
  // The places of the limits. The serialized form depends on them.
  static final int DEPTH = 0;
  static final int DIGITS = 1;
  static final int FORK_WORK = 2;
  static final int INPUT_LENGTH = 3;
  static final int TOKEN_LENGTH = 4;
  static final int ERRORS = 5;

  static final Options DEFAULT =
      new Options(
          null,
          new int[] {50_000, 10_000, Settings.DEFAULT_FORK_WORK, 250_000_000, 50_000_000, 100},
          null);

  private static final long serialVersionUID = 1;

  private final transient @Nullable Charset charset;
  private final @Nullable String charsetName;
  private final int[] limits;

  @SuppressWarnings("serial") // As serializable as the user has made it.
  private final @Nullable ParseListener listener;

  private Options(@Nullable Charset charset, int[] limits, @Nullable ParseListener listener) {
    this.charset = charset;
    this.charsetName = charset == null ? null : charset.name();
    this.limits = limits;
    this.listener = listener;
  }

  /** Null for detection by byte-order mark. */
  @Nullable Charset charset() {
    return charset;
  }

  @Nullable ParseListener listener() {
    return listener;
  }

  int maxDepth() {
    return limits[DEPTH];
  }

  int maxDigits() {
    return limits[DIGITS];
  }

  int maxInputLength() {
    return limits[INPUT_LENGTH];
  }

  int maxTokenLength() {
    return limits[TOKEN_LENGTH];
  }

  Options with(int place, int limit) {
    int[] changed = limits.clone();
    changed[place] = limit;
    return new Options(charset, changed, listener);
  }

  Options withCharset(Charset changed) {
    return new Options(changed, limits, listener);
  }

  Options withListener(@Nullable ParseListener changed) {
    return new Options(charset, limits, changed);
  }

  private Object readResolve() {
    return charsetName == null ? this : withCharset(Charset.forName(charsetName));
  }

  Settings settings() {
    return new Settings(
        limits[DEPTH],
        limits[DIGITS],
        limits[FORK_WORK],
        limits[INPUT_LENGTH],
        limits[TOKEN_LENGTH],
        limits[ERRORS],
        charset,
        listener);
  }
}
