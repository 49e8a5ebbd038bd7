/**
 * The workload for editors and servers: reparsing, a stream in a small heap, and how time grows.
 */
@NullMarked
package dev.prodigram.benchmarks.serving;

import org.jspecify.annotations.NullMarked;
