package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.Span;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the parser knows at a syntax error.
 *
 * @param tokens exactly those that could come next
 * @param names what a message calls them, with those first that a short list should keep
 * @param openingBracket the innermost bracket that is open
 */
public record Expectation(BitSet tokens, List<String> names, @Nullable Span openingBracket) {}
