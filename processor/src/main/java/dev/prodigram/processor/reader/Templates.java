package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.JavaType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Works out the type arguments of generic records and interfaces. */
final class Templates {
  private static final int MAX_DEPTH = 12;
  private static final int MAX_SIZE = 200;

  private final Types types;
  private final JavaTypes javaTypes;

  Templates(Types types, JavaTypes javaTypes) {
    this.types = types;
    this.javaTypes = javaTypes;
  }

  /** Whether the type has an argument for each of its parameters, with no variable or wildcard. */
  static boolean isConcrete(DeclaredType type) {
    return type.getTypeArguments().size()
            == ((TypeElement) type.asElement()).getTypeParameters().size()
        && type.getTypeArguments().stream()
            .noneMatch(
                argument ->
                    argument.getKind() == TypeKind.WILDCARD || hasVariable(argument, any -> true));
  }

  private static boolean hasVariable(TypeMirror type, Predicate<Element> sought) {
    return switch (type.getKind()) {
      case DECLARED ->
          ((DeclaredType) type)
              .getTypeArguments().stream().anyMatch(argument -> hasVariable(argument, sought));
      case ARRAY -> hasVariable(((ArrayType) type).getComponentType(), sought);
      case WILDCARD -> bounds((WildcardType) type).anyMatch(bound -> hasVariable(bound, sought));
      case TYPEVAR -> sought.test(((TypeVariable) type).asElement());
      default -> false;
    };
  }

  /** Whether the type is so large that only an endless expansion could have made it. */
  static boolean isRunaway(JavaType type) {
    List<JavaType> level = List.of(type);
    for (int depth = 0; depth <= MAX_DEPTH && level.size() <= MAX_SIZE; depth++) {
      level = level.stream().flatMap(Templates::parts).toList();
      if (level.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Whether a component hands one of the template's arguments on inside a larger one. */
  static boolean grows(TypeElement template) {
    return template.getRecordComponents().stream().map(Element::asType).anyMatch(Templates::wraps);
  }

  private static boolean wraps(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> {
        DeclaredType declared = (DeclaredType) type;
        boolean isContainer = Nesting.isPlatform((TypeElement) declared.asElement());
        yield declared.getTypeArguments().stream()
            .anyMatch(
                argument ->
                    isContainer
                        ? wraps(argument)
                        : argument.getKind() != TypeKind.TYPEVAR
                            && hasVariable(argument, any -> true));
      }
      case ARRAY -> wraps(((ArrayType) type).getComponentType());
      case WILDCARD -> bounds((WildcardType) type).anyMatch(Templates::wraps);
      default -> false;
    };
  }

  static Stream<TypeMirror> bounds(WildcardType wildcard) {
    return Stream.concat(
        Stream.ofNullable(wildcard.getExtendsBound()), Stream.ofNullable(wildcard.getSuperBound()));
  }

  /** Whether an instance of some supertype would fix all of the template's arguments. */
  boolean followsSupertypes(TypeElement template) {
    List<TypeMirror> supertypes = javaTypes.ancestors(template.asType());
    return template.getTypeParameters().stream()
        .allMatch(
            parameter ->
                supertypes.stream()
                    .skip(1)
                    .anyMatch(
                        supertype ->
                            !Nesting.isPlatform(
                                    (TypeElement) ((DeclaredType) supertype).asElement())
                                && hasVariable(supertype, parameter::equals)));
  }

  private static Stream<JavaType> parts(JavaType type) {
    if (type instanceof JavaType.Array array) {
      return Stream.of(array.element());
    }
    if (type instanceof JavaType.Wildcard wildcard) {
      return Stream.of(wildcard.bound());
    }
    return type instanceof JavaType.Named named ? named.arguments().stream() : Stream.empty();
  }

  /**
   * A nested or permitted type, with the arguments that make it a subtype of {@code parent} if
   * there are such.
   */
  TypeMirror within(DeclaredType parent, TypeElement child) {
    if (child.getTypeParameters().isEmpty()
        || parent.getTypeArguments().isEmpty()
        || !isConcrete(parent)) {
      return child.asType();
    }
    Map<Element, TypeMirror> bound = new HashMap<>();
    for (TypeMirror ancestor : javaTypes.ancestors(child.asType())) {
      if (ancestor instanceof DeclaredType declared
          && declared.asElement().equals(parent.asElement())) {
        match(declared, parent, bound);
      }
    }
    List<? extends TypeParameterElement> parameters = child.getTypeParameters();
    if (!parameters.stream()
        .allMatch(parameter -> isWithinBounds(bound.get(parameter), parameter))) {
      return child.asType();
    }
    DeclaredType instance =
        types.getDeclaredType(
            child, parameters.stream().map(bound::get).toArray(TypeMirror[]::new));
    JavaType wanted = javaTypes.convert(parent);
    return javaTypes.ancestors(instance).stream().map(javaTypes::convert).anyMatch(wanted::equals)
        ? instance
        : child.asType();
  }

  /** Binds each variable of the pattern to what stands in its place in the type. */
  private static void match(TypeMirror pattern, TypeMirror type, Map<Element, TypeMirror> bound) {
    if (pattern.getKind() == TypeKind.TYPEVAR
        && type.getKind() != TypeKind.WILDCARD
        && !type.getKind().isPrimitive()) {
      bound.put(((TypeVariable) pattern).asElement(), type);
    } else if (pattern.getKind() == TypeKind.ARRAY && type.getKind() == TypeKind.ARRAY) {
      match(((ArrayType) pattern).getComponentType(), ((ArrayType) type).getComponentType(), bound);
    } else if (pattern.getKind() == TypeKind.DECLARED && type.getKind() == TypeKind.DECLARED) {
      List<? extends TypeMirror> patterns = ((DeclaredType) pattern).getTypeArguments();
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      for (int i = 0; i < Math.min(patterns.size(), arguments.size()); i++) {
        match(patterns.get(i), arguments.get(i), bound);
      }
    }
  }

  private boolean isWithinBounds(@Nullable TypeMirror argument, TypeParameterElement parameter) {
    return argument != null
        && parameter.getBounds().stream()
            .allMatch(limit -> types.isSubtype(types.erasure(argument), types.erasure(limit)));
  }

  /** The type of a component in one instance of its record. */
  TypeMirror typeOf(RecordComponentElement component, DeclaredType instance) {
    if (instance.getTypeArguments().isEmpty()) {
      return component.asType();
    }
    VariableElement field =
        ElementFilter.fieldsIn(instance.asElement().getEnclosedElements()).stream()
            .filter(each -> each.getSimpleName().contentEquals(component.getSimpleName()))
            .findFirst()
            .orElse(null);
    return field != null
        ? types.asMemberOf(instance, field)
        : ((ExecutableType) types.asMemberOf(instance, component.getAccessor())).getReturnType();
  }

  Map<String, JavaType> arguments(DeclaredType instance) {
    Map<String, JavaType> arguments = new TreeMap<>();
    List<? extends TypeParameterElement> parameters =
        ((TypeElement) instance.asElement()).getTypeParameters();
    for (int i = 0; i < instance.getTypeArguments().size(); i++) {
      arguments.put(
          parameters.get(i).getSimpleName().toString(),
          javaTypes.mention(instance.getTypeArguments().get(i)));
    }
    return arguments;
  }
}
