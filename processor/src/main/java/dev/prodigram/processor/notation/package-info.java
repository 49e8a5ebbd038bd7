/**
 * In: the text of a production. Out: a {@link dev.prodigram.processor.notation.Notation}, or an
 * exception that points into the text.
 *
 * <p>Afterwards literals are unescaped. Names are not yet resolved, and regexes are still text.
 */
@NullMarked
package dev.prodigram.processor.notation;

import org.jspecify.annotations.NullMarked;
