package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.ParseListener;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The limits and choices of one parser.
 *
 * @param charset null for detection by byte-order mark
 */
public record Settings(
    int maxDepth,
    int maxDigits,
    int maxForkWork,
    int maxInputLength,
    int maxTokenLength,
    int maxErrors,
    @Nullable Charset charset,
    @Nullable ParseListener listener) {
  public static final int DEFAULT_FORK_WORK = 2_000;

  public Settings withMaxDepth(int depth) {
    return new Settings(
        depth,
        maxDigits,
        maxForkWork,
        maxInputLength,
        maxTokenLength,
        maxErrors,
        charset,
        listener);
  }
}
