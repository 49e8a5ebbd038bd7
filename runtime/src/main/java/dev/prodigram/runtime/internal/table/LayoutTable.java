package dev.prodigram.runtime.internal.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @Indentation} adds to a grammar. A token that the grammar never mentions is {@link
 * TokenTable#END}.
 *
 * @param opens the literals that open a bracket
 * @param closes the literals that close one
 * @param dedentsEarly whether a {@code DEDENT} stands at the end of its block. In a parser of
 *     release 0.1.0 it stands before the next token.
 */
public record LayoutTable(
    int newline, int indent, int dedent, BitSet opens, BitSet closes, boolean dedentsEarly) {
  /** Returns null for a grammar that has no layout. */
  static @Nullable LayoutTable read(PackedNumbers in) {
    int version = in.next();
    return version == 0
        ? null
        : new LayoutTable(in.next(), in.next(), in.next(), in.set(), in.set(), version > 1);
  }
}
