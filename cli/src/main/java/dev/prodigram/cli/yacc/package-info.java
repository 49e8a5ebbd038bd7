/**
 * In: a Yacc or Bison file. Out: the {@link dev.prodigram.processor.grammar.Grammar} that Bison
 * would build tables for, which can then be checked, or written as annotated records.
 *
 * <p>Afterwards target code is gone, an alias and its token are one terminal, and the rules that
 * Bison calls useless are left out. The id of an origin is its line in the file.
 */
@NullMarked
package dev.prodigram.cli.yacc;

import org.jspecify.annotations.NullMarked;
