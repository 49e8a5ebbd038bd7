package dev.prodigram.processor.reader;

import dev.prodigram.processor.reader.Places.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * The way from a top-level type to a place in it. Unlike an element, it outlasts its round, and it
 * can be followed in the syntax tree of a file that is not being compiled.
 *
 * @param annotation the simple name of one of Prodigram's, or empty for the declaration itself
 * @param index which of the annotations with that name
 */
public record Address(List<Step> steps, String annotation, int index) {
  /** The sorts of member, which may share names. */
  public enum Sort {
    TYPE,
    FIELD,
    METHOD,
    OTHER
  }

  /** The n-th member of that sort and name. */
  public record Step(Sort sort, String name, int index) {}

  public static Address of(Place place) {
    List<Step> steps = new ArrayList<>();
    TypeElement top = Nesting.outermost(place.element());
    for (Element at = place.element(); !at.equals(top); at = Nesting.parentOf(at)) {
      Sort sort = sortOf(at);
      String name = at.getSimpleName().toString();
      int index = members(Nesting.parentOf(at), sort, name).indexOf(at);
      steps.add(0, new Step(sort, name, Math.max(0, index)));
    }
    String annotation =
        place
            .annotation()
            .map(mirror -> mirror.getAnnotationType().asElement().getSimpleName().toString())
            .orElse("");
    return new Address(steps, annotation, place.index());
  }

  /** The place, or as near to it as the way still leads. */
  public Place follow(TypeElement top) {
    Element at = top;
    for (Step step : steps) {
      List<Element> members = members(at, step.sort(), step.name());
      if (step.index() >= members.size()) {
        return new Place(at);
      }
      at = members.get(step.index());
    }
    List<Annotation> all = Annotation.all(at, annotation);
    return index < all.size()
        ? new Place(at, Optional.of(all.get(index).mirror()), index, all.size() > 1)
        : new Place(at);
  }

  private static List<Element> members(Element owner, Sort sort, String name) {
    return owner.getEnclosedElements().stream()
        .filter(member -> sortOf(member) == sort && member.getSimpleName().contentEquals(name))
        .map(Element.class::cast)
        .toList();
  }

  private static Sort sortOf(Element element) {
    if (element instanceof TypeElement) {
      return Sort.TYPE;
    }
    if (element.getKind().isField()) {
      return Sort.FIELD;
    }
    return element.getKind() == ElementKind.METHOD ? Sort.METHOD : Sort.OTHER;
  }
}
