package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.lex.Hashes;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of words that a search has tried, as its last word and the configuration before that.
 */
public final class Configuration {
  final @Nullable Configuration before;
  public final Token word;
  public final Frontier readings;

  Configuration(@Nullable Configuration before, Token word, Frontier readings) {
    this.before = before;
    this.word = word;
    this.readings = readings;
  }

  public boolean isAccepted() {
    return readings.isAccepted();
  }

  /** The configuration with one more word, or null if that does not fit. */
  public @Nullable Configuration then(Token next) {
    if (next.role() == Token.Role.DELETED) {
      return new Configuration(this, next, readings);
    }
    Frontier after = next.kind() == TokenSource.NONE ? null : readings.after(next);
    return after == null ? null : new Configuration(this, next, after);
  }

  /** The same for two configurations that have the same future. */
  long key() {
    return Hashes.mix(Hashes.mix(readings.hash(), word.end()), Objects.hashCode(word.mark()));
  }

  /** The words after an earlier configuration's, or else after the first one's, in order. */
  List<Token> wordsAfter(@Nullable Configuration earlier) {
    List<Token> words = new ArrayList<>();
    for (Configuration config = this;
        config != earlier && config.before != null;
        config = config.before) {
      words.add(config.word);
    }
    Collections.reverse(words);
    return words;
  }
}
