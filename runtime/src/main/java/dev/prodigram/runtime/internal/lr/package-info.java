/**
 * The parser's stack, the generated code that builds values on it, and the simulator that tries a
 * token without changing it.
 */
@NullMarked
package dev.prodigram.runtime.internal.lr;

import org.jspecify.annotations.NullMarked;
