package dev.prodigram.benchmarks;

/** The part of a workload that takes measurements. It keeps them, for the table of targets. */
interface Instrument {
  Report report();
}
