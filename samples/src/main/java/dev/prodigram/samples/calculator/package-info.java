/** A calculator: arithmetic comes in, and its value goes out, with no tree between. */
@NullMarked
package dev.prodigram.samples.calculator;

import org.jspecify.annotations.NullMarked;
