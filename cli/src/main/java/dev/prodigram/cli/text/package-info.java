/** Spelling for people: counts in words, and characters that must be escaped. */
@NullMarked
package dev.prodigram.cli.text;

import org.jspecify.annotations.NullMarked;
