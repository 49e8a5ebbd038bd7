package dev.prodigram.processor.grammar;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One BNF rule.
 *
 * @param owners never empty. First comes the production that the rule is a form of, then the enum
 *     constants inlined into it. A list's rules have every production that uses the list.
 */
public record Rule(int index, Nonterminal left, List<Symbol> right, List<Production> owners) {
  /** The production to name in a message. */
  public Production production() {
    return owners.get(0);
  }

  /** The same rule over copies of its symbols. */
  public Rule copy(int newIndex, Nonterminal newLeft, List<Symbol> newRight) {
    return new Rule(newIndex, newLeft, List.copyOf(newRight), owners);
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule rule && rule.index == index;
  }

  @Override
  public String toString() {
    return right.stream()
        .map(Symbol::name)
        .collect(Collectors.joining(" ", left.name() + " = ", ""));
  }
}
