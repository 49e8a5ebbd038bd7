package dev.prodigram.processor.reader;

import dev.prodigram.processor.problem.Code;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** What the classes that are generated beside a grammar can name. */
final class Visibility {
  private final TypeElement grammar;

  Visibility(TypeElement grammar) {
    this.grammar = grammar;
  }

  boolean allows(Element element) {
    return objection(element).isEmpty();
  }

  boolean allows(TypeMirror type) {
    return elementsOf(type).allMatch(this::allows);
  }

  void require(Element element) {
    Optional<String> objection = objection(element);
    if (objection.isPresent()) {
      throw new Refusal(Code.INACCESSIBLE, objection.get());
    }
  }

  void require(TypeMirror type) {
    elementsOf(type).forEach(this::require);
  }

  /** Why generated code cannot name the element, if it cannot. */
  Optional<String> objection(Element element) {
    boolean isNeighbour = Nesting.packageOf(element).equals(Nesting.packageOf(grammar));
    return Stream.concat(Stream.of(element), Nesting.typesAround(element).stream())
        .filter(
            each ->
                isNeighbour
                    ? each.getModifiers().contains(Modifier.PRIVATE)
                    : !Nesting.isPublic(each))
        .findFirst()
        .map(hidden -> Messages.hidden(hidden, grammar))
        .or(() -> obscured(element).map(type -> Messages.obscured(type, grammar)))
        .or(
            () ->
                isExported(element)
                    ? Optional.empty()
                    : Optional.of(Messages.notExported(element, grammar)));
  }

  /** In an expression such as {@code Outer.Op.ADD}, Java takes a field named Op before the type. */
  private static Optional<TypeElement> obscured(Element element) {
    boolean isInExpression =
        element.getKind() == ElementKind.ENUM
            || element.getKind() == ElementKind.ENUM_CONSTANT
            || (element.getKind() == ElementKind.METHOD
                && element.getModifiers().contains(Modifier.STATIC));
    return Nesting.typesAround(element).stream()
        .filter(
            type ->
                isInExpression
                    && type.getEnclosingElement() instanceof TypeElement outer
                    && hasField(outer, type.getSimpleName().toString()))
        .findFirst();
  }

  /** Whether the type declares or inherits a field of that name that is not private. */
  private static boolean hasField(TypeElement type, String name) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findFirst()
        .map(field -> !field.getModifiers().contains(Modifier.PRIVATE))
        .orElseGet(
            () ->
                Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                    .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                    .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
                    .filter(parent -> !Nesting.isPlatform(parent))
                    .anyMatch(parent -> hasField(parent, name)));
  }

  /** The classes and interfaces that it takes to write the type. */
  private static Stream<Element> elementsOf(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED ->
          Stream.concat(
              Stream.of(((DeclaredType) type).asElement()),
              ((DeclaredType) type).getTypeArguments().stream().flatMap(Visibility::elementsOf));
      case ARRAY -> elementsOf(((ArrayType) type).getComponentType());
      case WILDCARD -> Templates.bounds((WildcardType) type).flatMap(Visibility::elementsOf);
      default -> Stream.empty();
    };
  }

  /** Whether the element's module, if it has one, lets the grammar's module see its package. */
  private boolean isExported(Element element) {
    Optional<ModuleElement> home =
        moduleOf(element).filter(module -> !Nesting.isPlatform(Nesting.outermost(element)));
    Optional<ModuleElement> visitor = moduleOf(grammar);
    if (home.isEmpty() || visitor.isEmpty() || home.equals(visitor)) {
      return true;
    }
    return ElementFilter.exportsIn(home.get().getDirectives()).stream()
        .filter(
            export ->
                export.getPackage().getQualifiedName().contentEquals(Nesting.packageOf(element)))
        .anyMatch(
            export ->
                export.getTargetModules() == null
                    || export.getTargetModules().contains(visitor.get()));
  }

  /** Empty for the unnamed module. */
  private static Optional<ModuleElement> moduleOf(Element element) {
    return Optional.ofNullable(Nesting.outermost(element).getEnclosingElement())
        .map(Element::getEnclosingElement)
        .filter(ModuleElement.class::isInstance)
        .map(ModuleElement.class::cast)
        .filter(module -> !module.isUnnamed());
  }
}
