package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.JavaType;
import java.util.ArrayList;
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
  private record Given(Definition definition, Set<JavaType> types) {}

  /** By rule: what each of its productions is known to give. */
  private final Map<String, List<Given>> ofRule = new HashMap<>();

  ValueTypes(List<Definition> definitions) {
    List<Given> all = new ArrayList<>();
    for (Definition definition : definitions) {
      if (definition.rule().isPresent()) {
        Given given = new Given(definition, new LinkedHashSet<>());
        all.add(given);
        ofRule.computeIfAbsent(definition.rule().get(), rule -> new ArrayList<>()).add(given);
      }
    }
    // Pass-throughs can refer to one another, so repeat until nothing is new.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Given given : all) {
        changed |= given.types().addAll(of(given.definition()));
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
      Set<JavaType> types = new LinkedHashSet<>();
      for (Given given : ofRule.getOrDefault(rule.name(), List.of())) {
        if (rule.admits(given.definition().member())) {
          types.addAll(given.types());
        }
      }
      return types;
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
