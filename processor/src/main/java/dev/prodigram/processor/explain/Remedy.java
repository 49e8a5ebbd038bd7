package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.Text;
import java.util.Optional;

/**
 * A change that has been seen to remove a group's conflicts.
 *
 * @param example one of which the change leaves exactly one reading
 * @param keepsFirst whether that is the first
 * @param loss a text that is valid now, and would no longer be
 */
record Remedy(Change change, Example example, boolean keepsFirst, Optional<Text> loss) {}
