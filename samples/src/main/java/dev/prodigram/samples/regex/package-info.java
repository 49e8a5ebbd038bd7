/**
 * Regular expressions: a pattern of {@code java.util.regex} comes in, and a {@link
 * dev.prodigram.samples.regex.Regex} tree goes out. The {@link
 * dev.prodigram.samples.regex.Optimizer} rewrites that tree and prints a pattern that is no longer,
 * and has the same matches and captures.
 */
@NullMarked
package dev.prodigram.samples.regex;

import org.jspecify.annotations.NullMarked;
