/**
 * The textbook's view of a grammar. The processor's {@code Grammar} comes in; FIRST and FOLLOW
 * sets, LL and LR tables and their conflicts go out, as lines of text. The constructions are the
 * plain ones of Aho, Lam, Sethi and Ullman's "Compilers", chapter 4, each under a size limit. No
 * generated parser uses them.
 */
@NullMarked
package dev.prodigram.cli.explain;

import org.jspecify.annotations.NullMarked;
