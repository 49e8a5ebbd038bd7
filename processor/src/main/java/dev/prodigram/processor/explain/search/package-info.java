/**
 * In: an automaton and groups of its conflicts. Out: for each group a shortest sentence with two
 * parses, or else two sentences that begin alike. For a capture, a sentence that the parser
 * refuses.
 *
 * <p>Afterwards every parse has been replayed on the automaton, so it is real under the declared
 * choices, and every sentence has a text that lexes back to it. Nothing here knows about wording.
 */
@NullMarked
package dev.prodigram.processor.explain.search;

import org.jspecify.annotations.NullMarked;
