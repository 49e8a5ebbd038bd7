/**
 * The annotations that declare a grammar. Start at {@link dev.prodigram.Grammar}.
 *
 * <p>They are kept in class files, so that a grammar can use types from a jar, and are not needed
 * at run time.
 */
@NullMarked
package dev.prodigram;

import org.jspecify.annotations.NullMarked;
