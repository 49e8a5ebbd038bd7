/**
 * In: declarations. Out: a {@link dev.prodigram.processor.grammar.Grammar} in plain BNF, and the
 * {@link dev.prodigram.processor.grammar.Semantics} that build values from its rules.
 *
 * <p>Afterwards every name is resolved, every component is fed as its type demands, no shorthand is
 * left, and every nonterminal is reachable and derives some text.
 */
@NullMarked
package dev.prodigram.processor.grammar;

import org.jspecify.annotations.NullMarked;
