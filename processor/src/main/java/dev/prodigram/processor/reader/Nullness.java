package dev.prodigram.processor.reader;

import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds any library's {@code @Nullable}. */
final class Nullness {
  private Nullness() {}

  /** Whether a record's component or a parameter has one. */
  static boolean isNullable(Element variable) {
    return !variable.asType().getKind().isPrimitive()
        && Stream.<AnnotatedConstruct>concat(
                Stream.of(variable, variable.asType()), copiesOf(variable))
            .flatMap(carrier -> carrier.getAnnotationMirrors().stream())
            .anyMatch(
                mirror ->
                    mirror
                        .getAnnotationType()
                        .asElement()
                        .getSimpleName()
                        .contentEquals("Nullable"));
  }

  /** Before version 22, javac shows a processor none of a class file's type annotations. */
  static boolean isHiddenInClassFiles(Element fromCompiler) {
    return !Places.isEclipse(fromCompiler) && Runtime.version().feature() < 22;
  }

  /** A component's annotation lands on whichever of these its target allows. */
  private static Stream<Element> copiesOf(Element variable) {
    if (variable.getKind() != ElementKind.RECORD_COMPONENT) {
      return Stream.empty();
    }
    TypeElement holder = Nesting.ownerOf(variable);
    Stream<Element> parameters =
        ElementFilter.constructorsIn(holder.getEnclosedElements()).stream()
            .filter(
                constructor ->
                    constructor.getParameters().size() == holder.getRecordComponents().size())
            .flatMap(constructor -> constructor.getParameters().stream());
    return Stream.concat(
            holder.getEnclosedElements().stream().filter(Nesting::standsForComponent), parameters)
        .filter(each -> each.getSimpleName().contentEquals(variable.getSimpleName()));
  }
}
