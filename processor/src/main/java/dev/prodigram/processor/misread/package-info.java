/**
 * In: the automaton and the lexer plan of a grammar that has no errors. Out: a warning for each
 * token that the lexer can read otherwise than its author is likely to have meant.
 *
 * <p>Each warning shows a text that the lexer was seen to misread, and each fix was seen to mend
 * it.
 */
@NullMarked
package dev.prodigram.processor.misread;

import org.jspecify.annotations.NullMarked;
