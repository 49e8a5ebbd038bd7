package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.Conflict;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * What a parser can decide as it runs.
 *
 * @param defers the conflicts that are errors only if a text with two parses is found
 * @param priority what a rule adds to the weight of a reading; a text whose parses differ in weight
 *     has a winner
 */
public record Tolerance(Predicate<Conflict> defers, ToIntFunction<Rule> priority) {
  public static final Tolerance NONE = new Tolerance(conflict -> false, rule -> 0);

  boolean settles(Example example) {
    return defers.test(example.dispute().conflict())
        && example.first().parse().weight(priority) != example.second().parse().weight(priority);
  }
}
