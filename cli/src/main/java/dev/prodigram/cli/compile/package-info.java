/**
 * In: a Java file. Out: its grammars as classes in memory, with the messages of javac. Nothing is
 * written to disk.
 */
@NullMarked
package dev.prodigram.cli.compile;

import org.jspecify.annotations.NullMarked;
