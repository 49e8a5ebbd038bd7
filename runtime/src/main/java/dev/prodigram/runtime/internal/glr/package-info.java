/**
 * Several stacks of states at once: a graph-structured stack, and the GLR parser that follows every
 * reading on it without building values. Forks, repairs, completion and feeds all use it.
 */
@NullMarked
package dev.prodigram.runtime.internal.glr;

import org.jspecify.annotations.NullMarked;
