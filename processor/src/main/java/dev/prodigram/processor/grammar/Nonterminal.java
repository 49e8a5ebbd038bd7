package dev.prodigram.processor.grammar;

import org.jspecify.annotations.Nullable;

/**
 * A type, a named rule, or a helper that stands for shorthand. A helper's name is never shown.
 *
 * @param original the index of the nonterminal whose rules it copies, or else its own
 */
public record Nonterminal(int index, String name, Role role, int original) implements Symbol {
  public Nonterminal(int index, String name, Role role) {
    this(index, name, role, index);
  }

  /** Why the nonterminal exists. */
  public enum Role {
    /** The user declared it. */
    DECLARED,
    /** One or more repeats, left-recursive. Productions that repeat the same symbols share it. */
    LIST,
    /** The rest of a production that has too many forms to spell out. It always comes last. */
    TAIL
  }

  /** Another nonterminal for some or all of this one's rules. */
  public Nonterminal copy(int newIndex) {
    return new Nonterminal(newIndex, name, role, original);
  }

  public boolean isHelper() {
    return role != Role.DECLARED;
  }

  // The index alone tells symbols apart, and a record's own methods are slow in a cold compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nonterminal symbol && symbol.index == index;
  }

  @Override
  public int hashCode() {
    return ~index;
  }
}
