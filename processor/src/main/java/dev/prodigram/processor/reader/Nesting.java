package dev.prodigram.processor.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** What follows from where an element is declared. */
final class Nesting {
  private Nesting() {}

  /** The types around an element, innermost first; a type comes first in its own list. */
  static List<TypeElement> typesAround(Element element) {
    List<TypeElement> types = new ArrayList<>();
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      if (at instanceof TypeElement type) {
        types.add(type);
      }
    }
    return types;
  }

  /** The element directly around a member, a parameter or a nested type. */
  static Element parentOf(Element element) {
    return requireNonNull(element.getEnclosingElement());
  }

  static TypeElement ownerOf(Element member) {
    return typesAround(member).get(0);
  }

  static TypeElement outermost(Element element) {
    List<TypeElement> types = typesAround(element);
    return types.get(types.size() - 1);
  }

  static String packageOf(Element element) {
    return outermost(element).getEnclosingElement() instanceof PackageElement holder
        ? holder.getQualifiedName().toString()
        : "";
  }

  static boolean isPublic(Element element) {
    Element holder = element.getEnclosingElement();
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getKind() == ElementKind.ENUM_CONSTANT
        || (holder != null
            && holder.getKind().isInterface()
            && !element.getModifiers().contains(Modifier.PRIVATE));
  }

  static boolean isPlatform(TypeElement type) {
    return packageOf(type).startsWith("java.") || packageOf(type).equals("dev.prodigram.runtime");
  }

  /** Whether the member is the field or the accessor of a record's component. */
  static boolean standsForComponent(Element member) {
    boolean fits =
        member.getKind() == ElementKind.FIELD
            || (member.getKind() == ElementKind.METHOD
                && ((ExecutableElement) member).getParameters().isEmpty());
    return fits
        && ownerOf(member).getKind() == ElementKind.RECORD
        && !member.getModifiers().contains(Modifier.STATIC)
        && ownerOf(member).getRecordComponents().stream()
            .anyMatch(component -> component.getSimpleName().contentEquals(member.getSimpleName()));
  }
}
