/** The parser's stack, and the generated code that builds values on it. */
@NullMarked
package dev.prodigram.runtime.internal.lr;

import org.jspecify.annotations.NullMarked;
