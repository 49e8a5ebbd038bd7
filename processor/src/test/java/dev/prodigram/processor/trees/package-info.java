/** Tests of generated printers and walkers, of edits, and of random sentences. */
@NullMarked
package dev.prodigram.processor.trees;

import org.jspecify.annotations.NullMarked;
