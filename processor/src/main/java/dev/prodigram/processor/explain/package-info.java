/**
 * In: an automaton. Out: one problem for each cause of its conflicts, and for each production that
 * loses a token to precedence.
 *
 * <p>The work has four parts, kept apart. {@code Grouping} sorts conflicts by what they are about;
 * the {@code search} package finds an example for each group; {@code Diagnosis} reads the cause off
 * the example's trees and {@code Remedies} tries changes; {@code Messages} and {@code Advice} hold
 * all the wording.
 *
 * <p>Afterwards a grammar with a conflict has an error, every text shown is real, and every fix
 * shown has been seen to work.
 */
@NullMarked
package dev.prodigram.processor.explain;

import org.jspecify.annotations.NullMarked;
