/**
 * The playground. In: a grammar's source and an input, from a page on loopback. Out: the grammar's
 * problems, and the input's tree, tokens and errors.
 *
 * <p>The source is read as far as its annotations, and none of its code is compiled or run. That
 * happens in a second process, so that the time and memory of each request are bounded.
 */
@NullMarked
package dev.prodigram.cli.play;

import org.jspecify.annotations.NullMarked;
