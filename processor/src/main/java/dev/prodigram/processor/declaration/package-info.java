/**
 * What the reader hands on: the user's annotations and types as plain data, with no compiler behind
 * them. Notation and regexes are still text.
 */
@NullMarked
package dev.prodigram.processor.declaration;

import org.jspecify.annotations.NullMarked;
