/**
 * Forks: follows every reading on a graph-structured stack, without building values, until one is
 * left.
 */
@NullMarked
package dev.prodigram.runtime.internal.glr;

import org.jspecify.annotations.NullMarked;
