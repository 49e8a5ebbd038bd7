/**
 * In: a sound grammar that is {@code @Printable}. Out: a {@link
 * dev.prodigram.processor.printing.PrintPlan}, which is each rule read backwards, from a value to
 * its symbols.
 *
 * <p>Afterwards each rule that is printed has a way to take its value apart, and a gap before each
 * of its symbols. Where parentheses go is left to the runtime, which asks the parser's own
 * automaton.
 */
@NullMarked
package dev.prodigram.processor.printing;

import org.jspecify.annotations.NullMarked;
