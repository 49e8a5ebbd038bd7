/** Crosses the features of lexing and lookahead with the ways to run a parser. */
@NullMarked
package dev.prodigram.processor.features;

import org.jspecify.annotations.NullMarked;
