/** The cold workload: fresh JVMs parse one small input each, and a table of times goes out. */
@NullMarked
package dev.prodigram.benchmarks.cold;

import org.jspecify.annotations.NullMarked;
