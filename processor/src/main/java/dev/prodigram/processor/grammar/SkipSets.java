package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Origin;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the {@code @Skip}s of a grammar say.
 *
 * @param sets the distinct lists of skipped text, of which the grammar's own is the first; empty if
 *     no production asks for another
 * @param uses by the index of a production
 */
public record SkipSets(List<List<Lexicon.Skip>> sets, Map<Integer, Use> uses) {
  public static final SkipSets NONE = new SkipSets(List.of(), Map.of());

  /** One {@code @Skip}, with the index of its set. */
  public record Use(int set, Origin origin) {}

  public boolean isEmpty() {
    return sets.isEmpty();
  }

  /** The rule's own {@code @Skip}. A helper has none, since productions share it. */
  public Optional<Use> of(Rule rule) {
    return rule.left().isHelper() || rule.owners().isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(uses.get(rule.production().index()));
  }

  /** The set in force inside a rule, given the one around it. */
  public int within(Rule rule, int around) {
    return of(rule).map(Use::set).orElse(around);
  }
}
