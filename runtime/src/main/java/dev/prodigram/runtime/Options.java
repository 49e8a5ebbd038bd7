package dev.prodigram.runtime;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Parser}. A null charset means detection by byte-order mark. */
record Options(@Nullable Charset charset, int maxDepth, int maxDigits, int maxForkWork) {
  static final Options DEFAULT = new Options(null, 50_000, 10_000, 2_000);

  Options withCharset(Charset changed) {
    return new Options(changed, maxDepth, maxDigits, maxForkWork);
  }

  Options withMaxDepth(int changed) {
    return new Options(charset, changed, maxDigits, maxForkWork);
  }

  Options withMaxDigits(int changed) {
    return new Options(charset, maxDepth, changed, maxForkWork);
  }

  Options withMaxForkWork(int changed) {
    return new Options(charset, maxDepth, maxDigits, changed);
  }
}
