/**
 * Java 17: a source file comes in, and a {@link dev.prodigram.samples.java.JavaSource} goes out.
 * Section numbers are those of the Java Language Specification, Java SE 17 Edition.
 */
@NullMarked
package dev.prodigram.samples.java;

import org.jspecify.annotations.NullMarked;
