package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Hierarchy;
import dev.prodigram.processor.declaration.JavaType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** Turns the compiler's types into plain data, and keeps enough to work out their hierarchy. */
final class JavaTypes {
  private final Types types;
  private final Map<JavaType, TypeMirror> mentioned = new LinkedHashMap<>();

  JavaTypes(Types types) {
    this.types = types;
  }

  /** Converts a type of the grammar. A type variable stands for its erasure. */
  JavaType mention(TypeMirror mirror) {
    JavaType type = convert(mirror);
    mentioned.putIfAbsent(
        type.unboxed(),
        mirror.getKind().isPrimitive()
            ? types.boxedClass((PrimitiveType) mirror).asType()
            : mirror);
    return type;
  }

  List<JavaType> mentioned() {
    return List.copyOf(mentioned.keySet());
  }

  static JavaType.Named raw(TypeElement element) {
    List<String> names = new ArrayList<>();
    Nesting.typesAround(element).forEach(type -> names.add(0, type.getSimpleName().toString()));
    return new JavaType.Named(Nesting.packageOf(element), names, List.of());
  }

  JavaType convert(TypeMirror mirror) {
    if (mirror.getKind().isPrimitive()) {
      return new JavaType.Primitive(JavaType.Kind.valueOf(mirror.getKind().name()), false);
    }
    return switch (mirror.getKind()) {
      case DECLARED -> declared((DeclaredType) mirror);
      case ARRAY -> new JavaType.Array(convert(((ArrayType) mirror).getComponentType()));
      case WILDCARD -> wildcard((WildcardType) mirror);
      case TYPEVAR -> convert(types.erasure(mirror));
      default -> throw new UnresolvedException(mirror.toString());
    };
  }

  private JavaType declared(DeclaredType mirror) {
    JavaType.Named raw = raw((TypeElement) mirror.asElement());
    for (JavaType.Kind kind : JavaType.Kind.values()) {
      if (raw.packageName().equals("java.lang") && raw.simpleName().equals(kind.box())) {
        return new JavaType.Primitive(kind, true);
      }
    }
    return new JavaType.Named(
        raw.packageName(),
        raw.names(),
        mirror.getTypeArguments().stream().map(this::convert).toList());
  }

  private JavaType wildcard(WildcardType mirror) {
    if (mirror.getSuperBound() != null) {
      return new JavaType.Wildcard(convert(mirror.getSuperBound()), true);
    }
    return new JavaType.Wildcard(
        mirror.getExtendsBound() == null
            ? JavaType.Named.OBJECT
            : convert(mirror.getExtendsBound()),
        false);
  }

  /** The type itself and its supertypes, from the nearest outwards. */
  List<TypeMirror> ancestors(TypeMirror mirror) {
    List<TypeMirror> found = new ArrayList<>(List.of(mirror));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < found.size() && mirror.getKind() == TypeKind.DECLARED; i++) {
      for (TypeMirror parent : GeneratedTypes.supertypes(types, found.get(i))) {
        if (parent.getKind() == TypeKind.ERROR) {
          throw new UnresolvedException(parent.toString());
        }
        if (seen.add(((DeclaredType) parent).asElement().toString())) {
          found.add(parent);
        }
      }
    }
    return found;
  }

  /** The class or interface itself and those of its supertypes, from the nearest outwards. */
  List<TypeElement> lineage(TypeMirror mirror) {
    return ancestors(mirror).stream()
        .filter(type -> type.getKind() == TypeKind.DECLARED)
        .map(type -> (TypeElement) ((DeclaredType) type).asElement())
        .toList();
  }

  Hierarchy hierarchy(Visibility visibility) {
    // Walking up the supertypes never arrives at a wildcard or a raw type, so those are tested.
    List<Map.Entry<JavaType, TypeMirror>> loose =
        mentioned.entrySet().stream().filter(entry -> isLoose(entry.getValue())).toList();
    Map<JavaType, Set<JavaType>> supertypes = new LinkedHashMap<>();
    Set<JavaType> hidden = new HashSet<>();
    mentioned.forEach(
        (type, mirror) -> {
          List<TypeMirror> ancestors = ancestors(mirror);
          ancestors.stream()
              .filter(each -> !visibility.allows(each))
              .forEach(each -> hidden.add(convert(each)));
          Set<JavaType> all = new LinkedHashSet<>(List.of(type));
          ancestors.stream()
              .sorted(
                  Comparator.comparing(
                      ancestor ->
                          ancestor instanceof DeclaredType declared
                              && Nesting.isPlatform((TypeElement) declared.asElement())))
              .map(ancestor -> convert(ancestor).unboxed())
              .filter(ancestor -> !ancestor.equals(JavaType.Named.OBJECT))
              .forEach(all::add);
          loose.stream()
              .filter(entry -> types.isSubtype(mirror, entry.getValue()))
              .forEach(entry -> all.add(entry.getKey()));
          all.add(JavaType.Named.OBJECT);
          supertypes.put(type, all);
        });
    return new Hierarchy(supertypes, hidden);
  }

  private static boolean isLoose(TypeMirror mirror) {
    return mirror instanceof DeclaredType declared
        && (declared.getTypeArguments().size()
                != ((TypeElement) declared.asElement()).getTypeParameters().size()
            || declared.getTypeArguments().stream()
                .anyMatch(argument -> argument.getKind() == TypeKind.WILDCARD));
  }
}
