package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.JavaType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The types of value that each symbol can give. A named rule gives those of all its productions.
 */
final class ValueTypes {
  private final Map<String, Set<JavaType>> ofRule = new HashMap<>();

  ValueTypes(List<Definition> definitions) {
    // Pass-throughs can refer to one another, so repeat until nothing is new.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Definition definition : definitions) {
        if (definition.rule().isPresent()) {
          Set<JavaType> given = of(definition);
          changed |=
              ofRule
                  .computeIfAbsent(definition.rule().get(), rule -> new LinkedHashSet<>())
                  .addAll(given);
        }
      }
    }
  }

  Set<JavaType> of(Definition definition) {
    if (!definition.isPassThrough()) {
      return Set.of(definition.result().unboxed());
    }
    Set<JavaType> types = new LinkedHashSet<>();
    definition.leavesOf(0).forEach(leaf -> types.addAll(of(leaf.reference())));
    return types;
  }

  Set<JavaType> of(Reference reference) {
    if (reference instanceof Reference.ToType type) {
      return Set.of(type.type());
    }
    if (reference instanceof Reference.ToRule rule) {
      return ofRule.getOrDefault(rule.name(), Set.of());
    }
    return Set.of(
        reference instanceof Reference.ToTokenValue value
            ? value.token().member().result().unboxed()
            : JavaType.Named.STRING);
  }

  /** The primitive type of all the symbol's values, if they have one. */
  Optional<JavaType.Kind> primitiveOf(Reference reference) {
    Set<JavaType> types = of(reference);
    return types.size() == 1 && types.iterator().next() instanceof JavaType.Primitive primitive
        ? Optional.of(primitive.kind())
        : Optional.empty();
  }
}
