/**
 * What every stage reports: a coded message at a place in the user's source. No stage prints; each
 * adds to a {@link dev.prodigram.processor.problem.Problems}.
 */
@NullMarked
package dev.prodigram.processor.problem;

import org.jspecify.annotations.NullMarked;
