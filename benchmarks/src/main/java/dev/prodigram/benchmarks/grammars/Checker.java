package dev.prodigram.benchmarks.grammars;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** A tool that finds and explains a Yacc file's conflicts. */
interface Checker {
  /** The size of an automaton, counted as Bison counts it. */
  record Size(int states, int conflicts) {}

  /**
   * What came of explaining the conflicts.
   *
   * @param ambiguities how many messages showed something with two parses
   * @param finished false if the tool was stopped
   */
  record Explanation(Duration time, int ambiguities, boolean finished) {}

  Size size(Path file) throws IOException, InterruptedException;

  /** How long it takes to read the file and build its tables. */
  Duration timeTables(Path file) throws IOException, InterruptedException;

  /** Reads the file, builds its tables and explains every conflict. */
  Explanation explain(Path file) throws IOException, InterruptedException;
}
