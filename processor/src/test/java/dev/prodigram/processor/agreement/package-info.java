/** Compiles random grammars, and compares their generated parsers with plain twins. */
@NullMarked
package dev.prodigram.processor.agreement;

import org.jspecify.annotations.NullMarked;
