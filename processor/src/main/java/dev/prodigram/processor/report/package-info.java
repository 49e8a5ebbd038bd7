/**
 * In: declarations and their grammar, with or without conflicts. Out: one HTML page with railroad
 * diagrams, tokens and precedence.
 *
 * <p>The page has no script and loads nothing. All the user's text in it is escaped.
 */
@NullMarked
package dev.prodigram.processor.report;

import org.jspecify.annotations.NullMarked;
