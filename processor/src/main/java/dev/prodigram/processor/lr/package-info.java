/**
 * In: a grammar. Out: an {@link dev.prodigram.processor.lr.Automaton} that acts as canonical LR(1)
 * does, at about the size of LALR(1), with the declared choices applied and the remaining conflicts
 * listed.
 */
@NullMarked
package dev.prodigram.processor.lr;

import org.jspecify.annotations.NullMarked;
