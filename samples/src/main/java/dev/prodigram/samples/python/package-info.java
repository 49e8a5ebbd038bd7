/**
 * A small language like Python: text comes in, and a {@link dev.prodigram.samples.python.Snake}
 * tree goes out.
 */
@NullMarked
package dev.prodigram.samples.python;

import org.jspecify.annotations.NullMarked;
