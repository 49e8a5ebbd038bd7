package dev.prodigram.samples.java;

import dev.prodigram.Prefer;
import dev.prodigram.Production;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A simple or qualified name (6.5). Syntax alone cannot tell whether its parts are packages, types
 * or variables.
 */
@Prefer("'->'") // In `case A -> b`, A is a constant and not a lambda's parameter.
@Production("(qualifier '.')? identifier")
public record Name(@Nullable Name qualifier, String identifier) implements Expression {
  /** The identifiers, joined by dots. */
  @Override
  public String toString() {
    Deque<String> identifiers = new ArrayDeque<>();
    for (Name name = this; name != null; name = name.qualifier) {
      identifiers.addFirst(name.identifier);
    }
    return String.join(".", identifiers);
  }
}
