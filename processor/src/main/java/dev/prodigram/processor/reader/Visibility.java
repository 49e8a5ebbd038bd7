package dev.prodigram.processor.reader;

import dev.prodigram.processor.problem.Code;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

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
        .or(
            () ->
                isExported(element)
                    ? Optional.empty()
                    : Optional.of(Messages.notExported(element, grammar)));
  }

  /** The classes and interfaces that it takes to write the type. */
  private static Stream<Element> elementsOf(@Nullable TypeMirror type) {
    if (type == null) {
      return Stream.empty();
    }
    return switch (type.getKind()) {
      case DECLARED ->
          Stream.concat(
              Stream.of(((DeclaredType) type).asElement()),
              ((DeclaredType) type).getTypeArguments().stream().flatMap(Visibility::elementsOf));
      case ARRAY -> elementsOf(((ArrayType) type).getComponentType());
      case WILDCARD ->
          Stream.concat(
              elementsOf(((WildcardType) type).getExtendsBound()),
              elementsOf(((WildcardType) type).getSuperBound()));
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
