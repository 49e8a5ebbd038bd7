package dev.prodigram.runtime;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Parser}. A null charset means detection by byte-order mark. */
record Options(@Nullable Charset charset, int maxDepth, int maxDigits) {
  static final Options DEFAULT = new Options(null, 50_000, 10_000);

  Options withCharset(Charset changed) {
    return new Options(changed, maxDepth, maxDigits);
  }

  Options withMaxDepth(int changed) {
    return new Options(charset, changed, maxDigits);
  }

  Options withMaxDigits(int changed) {
    return new Options(charset, maxDepth, changed);
  }
}
