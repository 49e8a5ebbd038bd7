package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.grammar.Production;
import java.util.List;
import java.util.stream.Stream;

/**
 * Disputes that are about the same thing, so that one example serves for all.
 *
 * @param unranked the operators whose lack of a level is that thing, if it is
 * @param sharers the productions that have levels and go on with the same token, if there are
 *     several
 * @param examples the ambiguous texts that have been found for them
 */
record Group(
    List<Dispute> disputes,
    List<Operator> unranked,
    List<Production> sharers,
    List<Example> examples) {
  Group(List<Dispute> disputes, List<Operator> unranked, List<Production> sharers) {
    this(disputes, unranked, sharers, List.of());
  }

  Group with(List<Dispute> others) {
    return new Group(others, unranked, sharers, examples);
  }

  Group shownBy(Example example) {
    return new Group(disputes, unranked, sharers, List.of(example));
  }

  /** This group, with the disputes and examples of another that has the same cause. */
  Group plus(Group other) {
    return new Group(
        Stream.concat(disputes.stream(), other.disputes.stream()).toList(),
        unranked,
        sharers,
        Stream.concat(examples.stream(), other.examples.stream()).toList());
  }
}
