/**
 * In: a grammar. Out: an {@link dev.prodigram.processor.lr.Automaton} that acts as canonical LR(1)
 * does, at about the size of LALR(1), with the declared choices applied and the remaining conflicts
 * listed. So are the reductions that precedence ruled out, among which {@link
 * dev.prodigram.processor.lr.Captures} finds those that lose valid text. A {@link
 * dev.prodigram.processor.lr.Specialization} rewrites the grammar for the operators whose levels
 * one token cannot apply.
 */
@NullMarked
package dev.prodigram.processor.lr;

import org.jspecify.annotations.NullMarked;
