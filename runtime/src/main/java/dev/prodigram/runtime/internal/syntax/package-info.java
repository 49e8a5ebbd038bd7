/**
 * The lossless tree that lies beside the records: productions, tokens and the gaps before them. It
 * is built only on request, is immutable, and knows lengths but no offsets, so that the revisions
 * of a text can share its parts.
 */
@NullMarked
package dev.prodigram.runtime.internal.syntax;

import org.jspecify.annotations.NullMarked;
