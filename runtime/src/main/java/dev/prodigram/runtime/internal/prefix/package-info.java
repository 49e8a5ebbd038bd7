/** Parses the longest beginning of a text that is in the language. */
@NullMarked
package dev.prodigram.runtime.internal.prefix;

import org.jspecify.annotations.NullMarked;
