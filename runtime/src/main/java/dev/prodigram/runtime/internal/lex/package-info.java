/**
 * The contextual lexer: from a text, an offset and the tokens that the parser can take, the next
 * token.
 */
@NullMarked
package dev.prodigram.runtime.internal.lex;

import org.jspecify.annotations.NullMarked;
