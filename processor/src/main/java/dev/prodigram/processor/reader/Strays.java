package dev.prodigram.processor.reader;

import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import dev.prodigram.processor.reader.Places.Place;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Finds the annotations of a round that no grammar reads. */
public final class Strays {
  /** A problem on a declaration outside every grammar. */
  public record Stray(Place place, Problem problem) {}

  private final JavaTypes javaTypes;
  private final List<Reading> readings;

  /** By place, so that a type with many productions has one message. */
  private final Map<Place, Stray> found = new LinkedHashMap<>();

  /** The readings are those of all grammars in the round. */
  public Strays(Types types, List<Reading> readings) {
    this.javaTypes = new JavaTypes(types);
    this.readings = readings;
  }

  /** The top-level types of all that the productions and tokens within a type give. */
  public static Set<TypeElement> givenBy(Types types, TypeElement type) {
    JavaTypes javaTypes = new JavaTypes(types);
    return within(type)
        .filter(Annotation::buildsValues)
        .flatMap(element -> given(javaTypes, element).stream())
        .filter(each -> !Nesting.isPlatform(each))
        .map(Nesting::outermost)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The grammars within a type, itself included. */
  public static List<TypeElement> grammarsIn(TypeElement type) {
    return ElementFilter.typesIn(within(type).toList()).stream()
        .filter(GrammarReader::isGrammar)
        .toList();
  }

  /** Checks a type and all that it holds. */
  public void check(TypeElement type) {
    for (Element element : within(type).filter(Annotation::isOn).toList()) {
      for (String annotation : List.of("Printable", "Walkable")) {
        Optional<AnnotationMirror> mirror =
            Annotation.on(element, annotation).map(Annotation::mirror);
        if (mirror.isPresent() && Annotation.on(element, "Grammar").isEmpty()) {
          add(
              new Place(element, mirror, 0, false),
              Code.BAD_NOTATION,
              Messages.needsGrammar(annotation));
        }
      }
      checkOutsider(element);
    }
  }

  public List<Stray> toList() {
    return List.copyOf(found.values());
  }

  /**
   * A library may hold productions and no grammar, so only one that gives a grammar's type counts.
   */
  private void checkOutsider(Element element) {
    TypeElement holder = Nesting.ownerOf(element);
    if (!Annotation.buildsValues(element)
        || Places.isQuiet(element, Code.UNUSED)
        || readings.stream()
            .anyMatch(
                reading -> reading.declarations().isEmpty() || reading.types().contains(holder))) {
      return;
    }
    for (TypeElement type : given(javaTypes, element)) {
      for (Reading reading : readings) {
        if (reading.types().contains(type) && !Nesting.isPlatform(type)) {
          add(
              new Place(holder),
              Code.UNUSED,
              Messages.outsider(holder, type, reading.header().type().simpleName()));
        }
      }
    }
  }

  private static List<TypeElement> given(JavaTypes javaTypes, Element element) {
    try {
      return javaTypes.lineage(
          element instanceof ExecutableElement method ? method.getReturnType() : element.asType());
    } catch (UnresolvedException e) {
      // The compiler reports the missing type, unless a later round brings it.
      return List.of();
    }
  }

  private static Stream<Element> within(Element element) {
    return element instanceof TypeElement
        ? Stream.concat(
            Stream.of(element), element.getEnclosedElements().stream().flatMap(Strays::within))
        : Stream.of(element);
  }

  private void add(Place place, Code code, String text) {
    Origin origin = new Origin(found.size(), place.element().getSimpleName().toString());
    found.putIfAbsent(place, new Stray(place, new Problem(code, origin, text)));
  }
}
