/**
 * In: the text of a regex. Out: a {@link dev.prodigram.processor.regex.Regex}, or an exception that
 * points into the text.
 *
 * <p>Afterwards every automaton is minimal and numbered canonically, so two are equal just when
 * their languages are.
 */
@NullMarked
package dev.prodigram.processor.regex;

import org.jspecify.annotations.NullMarked;
