/** The Java workload: a module of the JDK's sources comes in, and tables of times go out. */
@NullMarked
package dev.prodigram.benchmarks.java;

import org.jspecify.annotations.NullMarked;
