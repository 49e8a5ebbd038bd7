package dev.prodigram.processor.explain;

/**
 * A change that has been seen to remove a group's conflicts.
 *
 * @param keepsFirst whether the example's first reading is the one that is left
 */
record Fix(Change change, boolean keepsFirst) {}
