package dev.prodigram.processor.reader;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/**
 * Finds parsers, printers and walkers in the user's types. In a clean build they do not exist yet,
 * and a grammar that waited for its own would wait for ever. They have no instances, so a grammar
 * loses nothing if it looks past them, in a later build too.
 */
final class GeneratedTypes {
  private static final List<String> SUFFIXES = List.of("Parser", "Printer", "Walker");

  private GeneratedTypes() {}

  static boolean areIn(TypeMirror type) {
    return namesIn(type).findAny().isPresent();
  }

  /** The simple names of those that the type mentions and that are this grammar's. */
  static Stream<String> of(TypeElement grammar, TypeMirror type) {
    return namesIn(type)
        .filter(
            name ->
                SUFFIXES.stream()
                    .anyMatch(suffix -> name.equals(grammar.getSimpleName() + suffix)));
  }

  /** The direct supertypes. One that has a generated class in its arguments is raw. */
  static List<TypeMirror> supertypes(Types types, TypeMirror type) {
    return types.directSupertypes(type).stream()
        .map(parent -> areIn(parent) ? types.erasure(parent) : parent)
        .toList();
  }

  private static Stream<String> namesIn(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> {
        DeclaredType declared = (DeclaredType) type;
        String name = declared.asElement().getSimpleName().toString().replaceAll(".*\\.", "");
        boolean isGenerated =
            SUFFIXES.stream().anyMatch(name::endsWith)
                && (type.getKind() == TypeKind.ERROR || isMarked(declared.asElement()));
        yield isGenerated
            ? Stream.of(name)
            : declared.getTypeArguments().stream().flatMap(GeneratedTypes::namesIn);
      }
      case ARRAY -> namesIn(((ArrayType) type).getComponentType());
      case WILDCARD -> Templates.bounds((WildcardType) type).flatMap(GeneratedTypes::namesIn);
      default -> Stream.empty();
    };
  }

  private static boolean isMarked(Element type) {
    return type.getAnnotationMirrors().stream()
        .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
        .anyMatch(
            annotation ->
                annotation.getQualifiedName().contentEquals("dev.prodigram.runtime.GeneratedCode"));
  }
}
