/**
 * In: a grammar. Out: a {@link dev.prodigram.processor.lookahead.Resolution}, which holds the
 * automaton and says which of its conflicts the parser may leave to run time, because a few more
 * tokens always decide or because a {@code @Fork} allows it.
 *
 * <p>The runtime treats both alike, by following all readings until one is left. The difference is
 * the promise: where a few tokens decide, no text has two parses.
 */
@NullMarked
package dev.prodigram.processor.lookahead;

import org.jspecify.annotations.NullMarked;
