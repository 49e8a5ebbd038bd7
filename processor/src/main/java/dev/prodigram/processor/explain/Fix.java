package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Example;

/**
 * A change that has been seen to remove a group's conflicts.
 *
 * @param example one of which the change leaves exactly one reading
 * @param keepsFirst whether that is the first
 */
record Fix(Change change, Example example, boolean keepsFirst) {}
