package dev.prodigram.runtime.internal.lex;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The indentation of the open blocks, by Python's rules. */
final class IndentStack {
  /**
   * An open block within the others. Equality is that of all the widths, by a hash so that it takes
   * no walk.
   *
   * @param wide the indentation with tab stops every eight columns
   * @param narrow the same with tabs one column wide. Only what holds for both counts.
   * @param counts false if a repair has hidden the block from the parser, so that no token ends it
   */
  record Block(long wide, long narrow, boolean counts, @Nullable Block outer, long hash) {
    Block(long wide, long narrow, boolean counts, @Nullable Block outer) {
      this(
          wide,
          narrow,
          counts,
          outer,
          Hashes.mix(Hashes.mix(outer == null ? 0 : outer.hash, wide), counts ? narrow : -1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Block block && block.hash == hash;
    }

    @Override
    public int hashCode() {
      return (int) hash;
    }
  }

  Block open = new Block(0, 0, true, null);
  private final Source source;
  private final Lexer lexer;

  IndentStack(Source source, Lexer lexer) {
    this.lexer = lexer;
    this.source = source;
  }

  /**
   * Takes the line whose first token is at {@code token}. Returns 1 if it opens a block, or else
   * minus the number that it closes.
   */
  int enter(int lineStart, int token) {
    Block width = measure(lineStart, token);
    if (width.wide() > open.wide()) {
      if (width.narrow() <= open.narrow()) {
        lexer.object(mixedTabs(token));
      }
      open = width;
      return 1;
    }
    int closed = 0;
    while (width.wide() < open.wide()) {
      Block outer = requireNonNull(open.outer());
      if (width.wide() > outer.wide()) {
        lexer.object(error(token, "this line's indentation matches no block around it"));
        // The line stays in its block, and so do later ones with either indentation.
        open =
            new Block(
                open.wide(),
                open.narrow(),
                false,
                new Block(width.wide(), width.narrow(), open.counts(), outer));
        return -closed;
      }
      closed += open.counts() ? 1 : 0;
      open = outer;
    }
    if (width.narrow() != open.narrow()) {
      lexer.object(mixedTabs(token));
    }
    return -closed;
  }

  /** Closes the innermost block that the parser knows of, and says whether there was one. */
  boolean leave() {
    while (open.outer() != null) {
      boolean counts = open.counts();
      open = open.outer();
      if (counts) {
        return true;
      }
    }
    return false;
  }

  /** Hides the innermost block from the parser. */
  void disown() {
    open = new Block(open.wide(), open.narrow(), false, open.outer());
  }

  /** The block that the line would open. */
  private Block measure(int lineStart, int token) {
    long wide = 0;
    long narrow = 0;
    for (int at = lineStart; at < token; at++) {
      char c = source.text().charAt(at);
      if (c != ' ' && c != '\t' && c != '\f') {
        break;
      }
      wide = c == '\f' ? 0 : c == '\t' ? (wide / 8 + 1) * 8 : wide + 1;
      narrow = c == '\f' ? 0 : narrow + 1;
    }
    return new Block(wide, narrow, true, open);
  }

  private SyntaxException mixedTabs(int token) {
    return error(
        token,
        "this line's indentation mixes tabs and spaces, so that its meaning depends on the width of a tab");
  }

  private SyntaxException error(int token, String reason) {
    return Failures.syntax(ErrorCode.BAD_INDENTATION, source.span(token, token), reason, Set.of());
  }
}
