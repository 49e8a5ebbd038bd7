/**
 * Input that arrives piece by piece: streams, which pull it from a reader, and feeds, which are
 * given it.
 */
@NullMarked
package dev.prodigram.runtime.internal.stream;

import org.jspecify.annotations.NullMarked;
