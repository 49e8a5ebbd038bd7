/** The SQL workload: statements are made up from a fixed seed, and tables of times go out. */
@NullMarked
package dev.prodigram.benchmarks.sql;

import org.jspecify.annotations.NullMarked;
