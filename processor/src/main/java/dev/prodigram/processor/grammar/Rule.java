package dev.prodigram.processor.grammar;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One BNF rule.
 *
 * @param owners never empty. First comes the production that the rule is a form of, then the enum
 *     constants inlined into it. A list's rules have every production that uses the list.
 * @param touching the positions of the symbols that follow a {@code ~}
 */
public record Rule(
    int index,
    Nonterminal left,
    List<Symbol> right,
    List<Production> owners,
    Set<Integer> touching) {
  public Rule(int index, Nonterminal left, List<Symbol> right, List<Production> owners) {
    this(index, left, right, owners, Set.of());
  }

  /** Whether nothing may be skipped between the symbol at a position and those before it. */
  public boolean isGlued(int position) {
    return production().noSkip() || touching.contains(position);
  }

  /** Whether that holds for any position. */
  public boolean hasGlue() {
    return production().noSkip() || !touching.isEmpty();
  }

  /** The production to name in a message. */
  public Production production() {
    return owners.get(0);
  }

  /** The same rule over copies of its symbols. */
  public Rule copy(int newIndex, Nonterminal newLeft, List<Symbol> newRight) {
    return new Rule(newIndex, newLeft, List.copyOf(newRight), owners, touching);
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
