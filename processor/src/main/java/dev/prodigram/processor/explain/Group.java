package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import java.util.List;

/**
 * Disputes that are about the same thing, so that one example serves for all.
 *
 * @param unranked the operators whose lack of a level is that thing, if it is
 */
record Group(List<Dispute> disputes, List<Operator> unranked) {}
