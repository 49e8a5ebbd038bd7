/** In: a Java or Yacc file. Out: its grammar as the processor's records. None of its code runs. */
@NullMarked
package dev.prodigram.cli.load;

import org.jspecify.annotations.NullMarked;
