/**
 * TOML: text comes in, and a {@link dev.prodigram.samples.toml.Toml.Table} goes out. It is
 * unmodifiable, keeps its keys in order, and breaks none of the rules on defining keys and tables.
 */
@NullMarked
package dev.prodigram.samples.toml;

import org.jspecify.annotations.NullMarked;
