/**
 * In: a grammar's automaton, lexer plan and semantics. Out: the source of its parser.
 *
 * <p>The source is the same for the same input, and stays inside the JVM's limits at any size.
 * Users' literals, regexes and names reach it only as numbers in the packed tables or through
 * JavaPoet. The tables' format is what the runtime's table classes read, in the same order.
 */
@NullMarked
package dev.prodigram.processor.emit;

import org.jspecify.annotations.NullMarked;
