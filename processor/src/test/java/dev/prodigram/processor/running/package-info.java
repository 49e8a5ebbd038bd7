/** Runs generated parsers on hard inputs: deep, long, wrong and from many threads. */
@NullMarked
package dev.prodigram.processor.running;

import org.jspecify.annotations.NullMarked;
