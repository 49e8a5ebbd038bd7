/**
 * In: Yacc files. Out: tables that set Prodigram's states, conflicts, ambiguities and times beside
 * Bison's. Prodigram runs warm in this JVM, and Bison as a process; each reads the file every time.
 */
@NullMarked
package dev.prodigram.benchmarks.grammars;

import org.jspecify.annotations.NullMarked;
