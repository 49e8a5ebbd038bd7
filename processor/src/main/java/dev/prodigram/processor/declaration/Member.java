package dev.prodigram.processor.declaration;

import java.util.List;
import java.util.Map;

/**
 * The record, method, constant or interface that an annotation is on. A generic one is a member
 * once for each list of type arguments.
 *
 * @param scope the types around it, innermost first; a type is in its own scope
 * @param result the type of its value
 * @param typeArguments what its type variables stand for
 * @param reportUnused whether to warn if the grammar never uses it
 * @param isShared whether it was written for another grammar, and so may name tokens that this one
 *     lacks
 * @param mayHideNullable whether its components could have a {@code @Nullable} that the compiler
 *     does not show
 * @param nullableLists the names of its lists that have a {@code @Nullable}
 */
public record Member(
    String name,
    List<JavaType.Named> scope,
    Target target,
    List<Component> components,
    JavaType result,
    Map<String, JavaType> typeArguments,
    boolean reportUnused,
    boolean isShared,
    boolean mayHideNullable,
    List<String> nullableLists) {
  /** Whether this is an instance of a template, whose type is then the result. */
  public boolean isInstance() {
    return !typeArguments.isEmpty();
  }
}
