/**
 * What all workloads share: the command line, JMH's settings and the table of results. Each
 * workload is a subpackage with a command that {@link dev.prodigram.benchmarks.Benchmarks} lists.
 */
@NullMarked
package dev.prodigram.benchmarks;

import org.jspecify.annotations.NullMarked;
