/** The nesting workload: it makes its own texts, and a table of the time per level goes out. */
@NullMarked
package dev.prodigram.benchmarks.nesting;

import org.jspecify.annotations.NullMarked;
