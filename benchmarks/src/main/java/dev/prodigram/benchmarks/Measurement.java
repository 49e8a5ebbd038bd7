package dev.prodigram.benchmarks;

/** What one JVM measured for one parser on one input. */
public record Measurement(
    String parser, String input, double milliseconds, double allocatedBytes) {}
