/** Text and its places: decoding, lines and columns, and the errors that point into it. */
@NullMarked
package dev.prodigram.runtime.internal.text;

import org.jspecify.annotations.NullMarked;
