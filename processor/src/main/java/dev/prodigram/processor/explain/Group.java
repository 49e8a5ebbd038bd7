package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.grammar.Production;
import java.util.List;

/**
 * Disputes that are about the same thing, so that one example serves for all.
 *
 * @param unranked the operators whose lack of a level is that thing, if it is
 * @param sharers the productions that have levels and go on with the same token, if there are
 *     several
 */
record Group(List<Dispute> disputes, List<Operator> unranked, List<Production> sharers) {
  Group with(List<Dispute> others) {
    return new Group(others, unranked, sharers);
  }
}
