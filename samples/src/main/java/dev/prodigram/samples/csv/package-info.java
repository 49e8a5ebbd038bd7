/** CSV: text comes in, and a {@link dev.prodigram.samples.csv.Csv} of decoded fields goes out. */
@NullMarked
package dev.prodigram.samples.csv;

import org.jspecify.annotations.NullMarked;
