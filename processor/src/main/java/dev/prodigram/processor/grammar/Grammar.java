package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Origin;
import java.util.List;

/**
 * A context-free grammar with its tokens and declared choices. Each symbol and rule stands at its
 * own index. There is no augmented start rule.
 *
 * @param origin the {@code @Grammar} annotation
 */
public record Grammar(
    Origin origin,
    List<Terminal> terminals,
    List<Nonterminal> nonterminals,
    List<Rule> rules,
    Nonterminal start,
    Lexicon lexicon,
    Choices choices) {
  /** The same grammar with other choices, for trying a fix. */
  public Grammar with(Choices other) {
    return new Grammar(origin, terminals, nonterminals, rules, start, lexicon, other);
  }

  /** The same grammar with other rules. */
  public Grammar with(List<Nonterminal> otherNonterminals, List<Rule> otherRules) {
    return new Grammar(origin, terminals, otherNonterminals, otherRules, start, lexicon, choices);
  }
}
