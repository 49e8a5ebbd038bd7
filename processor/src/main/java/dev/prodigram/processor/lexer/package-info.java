/**
 * In: a grammar's tokens, and which of them can be acceptable at one point. Out: a {@link
 * dev.prodigram.processor.lexer.LexerPlan}.
 *
 * <p>Afterwards no two tokens tie on a text unless a lexing rule or {@code over} picks the winner.
 */
@NullMarked
package dev.prodigram.processor.lexer;

import org.jspecify.annotations.NullMarked;
