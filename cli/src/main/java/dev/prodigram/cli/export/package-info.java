/**
 * Writes a grammar for other tools. The processor's {@code Grammar} comes in; the text of a file
 * goes out, with a note for each thing that the format cannot say. The grammar's own text reaches
 * the file only through that format's escapes.
 */
@NullMarked
package dev.prodigram.cli.export;

import org.jspecify.annotations.NullMarked;
