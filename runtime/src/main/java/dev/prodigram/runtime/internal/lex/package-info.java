/**
 * The contextual lexer: from a text, an offset, an immutable state and the tokens that the parser
 * can take, it gives the next token, the next state, and how far it has looked.
 */
@NullMarked
package dev.prodigram.runtime.internal.lex;

import org.jspecify.annotations.NullMarked;
