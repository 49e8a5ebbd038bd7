package dev.prodigram.processor.reader;

import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Gives out origins, and finds the annotation behind each again. */
public final class Places {
  /**
   * Where a message goes: on an annotation, or on the whole declaration.
   *
   * @param index which of the element's annotations of that kind it is
   * @param isRepeated whether there are several
   */
  public record Place(
      Element element, Optional<AnnotationMirror> annotation, int index, boolean isRepeated) {
    public Place(Element element) {
      this(element, Optional.empty(), 0, false);
    }

    /** The name of the type or package around the element. */
    public String holder() {
      return element.getEnclosingElement() instanceof TypeElement type
          ? type.getQualifiedName().toString()
          : Nesting.packageOf(element);
    }
  }

  private final List<Place> places = new ArrayList<>();
  private final Map<List<Object>, Origin> origins = new HashMap<>();

  Places() {}

  /** Whether a {@code @SuppressWarnings} that names the code covers the element. */
  public static boolean isQuiet(Element element, Code warning) {
    return Annotation.suppresses(element, warning.toString())
        || Nesting.typesAround(element).stream()
            .anyMatch(type -> Annotation.suppresses(type, warning.toString()));
  }

  /** Whether the object comes from Eclipse's compiler. */
  public static boolean isEclipse(Object fromCompiler) {
    return fromCompiler.getClass().getName().startsWith("org.eclipse.");
  }

  /** Every place, at the index that is its origin's id. */
  public List<Place> all() {
    return List.copyOf(places);
  }

  public Place find(Origin origin) {
    return places.get(origin.id());
  }

  /** The origin of the element's n-th annotation of a kind. */
  Origin of(Annotation annotation, int n) {
    Place place =
        new Place(annotation.element(), Optional.of(annotation.mirror()), n, annotation.repeated());
    return origin(
        List.of(annotation.element(), annotation.mirror().getAnnotationType().toString(), n),
        place);
  }

  Origin of(Annotation annotation) {
    return of(annotation, 0);
  }

  Origin of(Element element) {
    return origin(List.of(element), new Place(element));
  }

  private Origin origin(List<Object> key, Place place) {
    return origins.computeIfAbsent(
        key,
        unused -> {
          places.add(place);
          return new Origin(places.size() - 1, place.element().getSimpleName().toString());
        });
  }
}
