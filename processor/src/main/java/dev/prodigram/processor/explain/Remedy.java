package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Text;
import java.util.List;
import java.util.Optional;

/**
 * A change that has been seen to settle some conflicts.
 *
 * @param keepsFirst whether, of the two readings of an ambiguous example, it chooses the first
 * @param loss a text that is valid now, and would no longer be
 */
record Remedy(Trial trial, boolean keepsFirst, Optional<Text> loss) {
  List<Change> changes() {
    return trial.changes();
  }
}
