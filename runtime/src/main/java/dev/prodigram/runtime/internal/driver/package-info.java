/**
 * The LR loop, which takes tokens from the lexer, builds values, and hands forks to the GLR parser.
 */
@NullMarked
package dev.prodigram.runtime.internal.driver;

import org.jspecify.annotations.NullMarked;
