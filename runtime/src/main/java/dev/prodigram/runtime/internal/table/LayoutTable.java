package dev.prodigram.runtime.internal.table;

import java.util.BitSet;

/**
 * What {@code @Indentation} adds to a grammar. A token that the grammar never mentions is {@link
 * TokenTable#END}.
 *
 * @param opens the literals that open a bracket
 * @param closes the literals that close one
 */
public record LayoutTable(int newline, int indent, int dedent, BitSet opens, BitSet closes) {
  static LayoutTable read(PackedNumbers in) {
    return new LayoutTable(in.next(), in.next(), in.next(), in.set(), in.set());
  }
}
