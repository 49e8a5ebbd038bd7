/** Runs the examples in this package's resources on javac and on Eclipse's compiler. */
@NullMarked
package dev.prodigram.processor.examples;

import org.jspecify.annotations.NullMarked;
