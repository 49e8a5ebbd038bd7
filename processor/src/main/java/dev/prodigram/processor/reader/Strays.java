package dev.prodigram.processor.reader;

import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Finds the annotations of a round that no grammar reads. */
public final class Strays {
  /** A problem on a declaration outside every grammar. */
  public record Stray(Element element, Problem problem) {}

  private final JavaTypes javaTypes;
  private final List<Reading> readings;

  /** By the type that holds it, so that each has one message. */
  private final Map<Element, Stray> found = new LinkedHashMap<>();

  /** The readings are those of all grammars in the round. */
  public Strays(Types types, List<Reading> readings) {
    this.javaTypes = new JavaTypes(types);
    this.readings = readings;
  }

  /** Checks an element that has the annotation of the given simple name. */
  public void check(String annotation, Element element) {
    switch (annotation) {
      case "Printable", "Walkable" -> {
        if (Annotation.on(element, "Grammar").isEmpty()) {
          add(element, Code.BAD_NOTATION, Messages.needsGrammar(annotation));
        }
      }
      case "Production", "List", "Token" -> {
        try {
          checkOutsider(element);
        } catch (UnresolvedException e) {
          // The compiler reports the missing type, unless a later round brings it.
        }
      }
      default -> {}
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
    TypeMirror result =
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    for (TypeElement type : javaTypes.lineage(result)) {
      for (Reading reading : readings) {
        if (reading.types().contains(type) && !Nesting.isPlatform(type)) {
          add(
              holder,
              Code.UNUSED,
              Messages.outsider(holder, type, reading.header().type().simpleName()));
        }
      }
    }
  }

  private void add(Element element, Code code, String text) {
    Origin origin = new Origin(found.size(), element.getSimpleName().toString());
    found.putIfAbsent(element, new Stray(element, new Problem(code, origin, text)));
  }
}
