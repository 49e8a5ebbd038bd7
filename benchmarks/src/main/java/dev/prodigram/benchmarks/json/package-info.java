/**
 * The JSON workload. Every parser takes a {@code String} and builds the JSON sample's records, and
 * none is timed until all give equal trees. The peers keep their own {@code ArrayList}s, so they do
 * not pay for the unmodifiable lists that Prodigram returns.
 */
@NullMarked
package dev.prodigram.benchmarks.json;

import org.jspecify.annotations.NullMarked;
