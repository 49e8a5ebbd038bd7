/**
 * In: the rules of a Lex file or of a Jison lexer, and a grammar whose tokens they return. Out: a
 * {@link dev.prodigram.processor.grammar.Lexicon} that spells those tokens.
 *
 * <p>Afterwards macros are expanded, every regex compiles, and each rule that was left out or
 * changed has a note on its line.
 */
@NullMarked
package dev.prodigram.cli.lex;

import org.jspecify.annotations.NullMarked;
