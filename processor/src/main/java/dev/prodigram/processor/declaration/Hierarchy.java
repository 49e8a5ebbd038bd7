package dev.prodigram.processor.declaration;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The subtype relation between a grammar's types. Each unboxed type maps to its supertypes, itself
 * first and then from the nearest outwards.
 *
 * @param hidden the types that generated code cannot name
 */
public record Hierarchy(Map<JavaType, Set<JavaType>> supertypes, Set<JavaType> hidden) {
  public Set<JavaType> supertypesOf(JavaType type) {
    return supertypes.getOrDefault(type.unboxed(), Set.of(type.unboxed()));
  }

  public boolean isSubtype(JavaType type, JavaType supertype) {
    return supertypesOf(type).contains(supertype.unboxed());
  }

  /** The nearest type that all of the given ones are subtypes of. */
  public JavaType common(Collection<JavaType> types) {
    return shared(types).findFirst().orElse(JavaType.Named.OBJECT);
  }

  /** The nearest such type that generated code can name. */
  public JavaType commonVisible(Collection<JavaType> types) {
    return shared(types)
        .filter(type -> !hidden.contains(type))
        .findFirst()
        .orElse(JavaType.Named.OBJECT);
  }

  private Stream<JavaType> shared(Collection<JavaType> types) {
    return types.stream()
        .limit(1)
        .flatMap(first -> supertypesOf(first).stream())
        .filter(candidate -> types.stream().allMatch(type -> isSubtype(type, candidate)));
  }
}
