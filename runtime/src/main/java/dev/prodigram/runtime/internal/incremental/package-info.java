/**
 * Reparsing: a parse that keeps its tree, and reuses the parts of it that an edit has left alone.
 * {@link dev.prodigram.runtime.internal.incremental.ParseHistory} is the way in.
 */
@NullMarked
package dev.prodigram.runtime.internal.incremental;

import org.jspecify.annotations.NullMarked;
