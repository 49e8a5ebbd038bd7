package dev.prodigram.processor.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * One use of one of Prodigram's annotations. They are read by name, so the processor needs no jar
 * but its own.
 *
 * @param repeated whether the element has several of this kind
 */
record Annotation(Element element, AnnotationMirror mirror, boolean repeated) {
  static final String PACKAGE = "dev.prodigram.";

  static List<Annotation> all(Element element, String simpleName) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror).equals(PACKAGE + simpleName)) {
        found.add(mirror);
      } else if (nameOf(mirror).equals(PACKAGE + simpleName + ".List")) {
        found.addAll(values(mirror, "value", AnnotationMirror.class).orElse(List.of()));
      }
    }
    return found.stream().map(mirror -> new Annotation(element, mirror, found.size() > 1)).toList();
  }

  static Optional<Annotation> on(Element element, String simpleName) {
    return all(element, simpleName).stream().findFirst();
  }

  /** Whether the element has any of Prodigram's annotations. */
  static boolean isOn(Element element) {
    return element.getAnnotationMirrors().stream()
        .map(mirror -> mirror.getAnnotationType().asElement())
        .anyMatch(type -> PACKAGE.equals(Nesting.packageOf(type) + "."));
  }

  static boolean buildsValues(Element element) {
    return on(element, "Production").isPresent() || on(element, "Token").isPresent();
  }

  static boolean suppresses(Element element, String warning) {
    try {
      return element.getAnnotationMirrors().stream()
          .filter(mirror -> nameOf(mirror).equals("java.lang.SuppressWarnings"))
          .flatMap(mirror -> values(mirror, "value", String.class).orElse(List.of()).stream())
          .anyMatch(name -> name.equals(warning) || name.equals("all"));
    } catch (UnresolvedException e) {
      // The compiler has an error to report, which a warning would only distract from.
      return true;
    }
  }

  String string(String name) {
    return strings(name).stream().findFirst().orElse("");
  }

  List<String> strings(String name) {
    return stringsIfGiven(name).orElse(List.of());
  }

  Optional<List<String>> stringsIfGiven(String name) {
    return values(mirror, name, String.class);
  }

  boolean flag(String name) {
    return flag(name, false);
  }

  boolean flag(String name, boolean otherwise) {
    return values(mirror, name, Boolean.class).orElse(List.of(otherwise)).contains(true);
  }

  int integer(String name) {
    return values(mirror, name, Integer.class).orElse(List.of(0)).get(0);
  }

  List<TypeMirror> classes(String name) {
    return values(mirror, name, TypeMirror.class).orElse(List.of());
  }

  private static String nameOf(AnnotationMirror mirror) {
    return mirror.getAnnotationType().asElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  /** An attribute as a list, whether or not it is an array; empty if it is left out. */
  private static <T> Optional<List<T>> values(AnnotationMirror mirror, String name, Class<T> type) {
    for (var attribute : attributes(mirror).entrySet()) {
      if (attribute.getKey().getSimpleName().contentEquals(name)) {
        Object given = attribute.getValue().getValue();
        List<T> values = new ArrayList<>();
        for (Object each :
            given instanceof List<?> array ? array : Collections.singletonList(given)) {
          Object value =
              each instanceof AnnotationValue wrapped && !type.isInstance(each)
                  ? wrapped.getValue()
                  : each;
          if (!type.isInstance(value)
              || standsForError(
                  value,
                  each instanceof AnnotationValue wrapped ? wrapped : attribute.getValue())) {
            throw new UnresolvedException("the value of " + name + " in @" + nameOf(mirror));
          }
          values.add(type.cast(value));
        }
        return Optional.of(values);
      }
    }
    if (attributes(mirror).isEmpty()
        && name.equals("value")
        && !nameOf(mirror).equals(PACKAGE + "Token")) {
      throw new UnresolvedException("the value of @" + nameOf(mirror));
    }
    return Optional.empty();
  }

  /**
   * Compilers give this text in place of a constant or class that they could not resolve. Only
   * javac tells it from a string that really is spelled so, which it shows in quotes.
   */
  private static boolean standsForError(Object value, AnnotationValue holder) {
    return "<error>".equals(value)
        && (Places.isEclipse(holder) || !holder.toString().startsWith("\""));
  }

  /** Eclipse's compiler throws on a value of the wrong type, which it also reports itself. */
  private static Map<? extends ExecutableElement, ? extends AnnotationValue> attributes(
      AnnotationMirror mirror) {
    try {
      return mirror.getElementValues();
    } catch (RuntimeException e) {
      throw new UnresolvedException("the values in @" + nameOf(mirror));
    }
  }
}
