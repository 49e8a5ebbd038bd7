package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.ExpectedDeclarations;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads {@code @Expected}. */
final class ExpectedReader {
  private final Map<String, String> ofTypes = new HashMap<>();
  private final Map<Origin, String> ofMembers = new HashMap<>();
  private final Places places;
  private final Problems problems;

  ExpectedReader(Places places, Problems problems) {
    this.places = places;
    this.problems = problems;
  }

  /** Checks a type, method or field once, and takes the text of a type. */
  void read(Element element) {
    Annotation expected = Annotation.on(element, "Expected").orElse(null);
    if (expected == null) {
      return;
    }
    if (expected.string("value").isBlank()) {
      problems.add(new Problem(Code.BAD_NOTATION, places.of(expected), Messages.blankExpected()));
    } else if (element instanceof TypeElement type) {
      ofTypes.put(type.getQualifiedName().toString(), expected.string("value"));
    } else if (element.getKind() == ElementKind.FIELD
        || (element.getKind() == ElementKind.METHOD && !Annotation.buildsValues(element))) {
      problems.add(new Problem(Code.UNUSED, places.of(expected), Messages.strayExpected(element)));
    }
  }

  /** Takes the text of the method or constant that a production or token is on. */
  void add(Element element, Origin origin) {
    Optional<Annotation> expected =
        element instanceof TypeElement ? Optional.empty() : Annotation.on(element, "Expected");
    expected.ifPresent(annotation -> ofMembers.put(origin, annotation.string("value")));
  }

  ExpectedDeclarations declarations() {
    return new ExpectedDeclarations(ofTypes, ofMembers);
  }
}
