/** The build workload: the JSON sample and ANTLR's JSON grammar come in, and times go out. */
@NullMarked
package dev.prodigram.benchmarks.build;

import org.jspecify.annotations.NullMarked;
