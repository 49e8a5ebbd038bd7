package dev.prodigram.processor.reader;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Where the compiler got each type from. With their {@link Notes}, class files read just as their
 * sources would, so it makes no difference to a grammar which of its files are being compiled.
 */
public final class Provenance {
  /** Where a top-level type comes from. */
  public enum Kind {
    SOURCE,
    /** A class file that an earlier build made from the same sources. */
    OWN_CLASS,
    LIBRARY
  }

  private static final Comparator<Element> BY_NAME =
      Comparator.comparing((Element member) -> member.getSimpleName().toString())
          .thenComparing(Element::toString);

  private final Elements elements;
  private final Function<TypeElement, Kind> locate;
  private final Map<TypeElement, Kind> kinds = new HashMap<>();
  private final Map<TypeElement, Optional<Notes>> notes = new HashMap<>();
  private final Map<TypeElement, Boolean> annotated = new HashMap<>();

  /** Serves one round, since elements last no longer. The function is given top-level types. */
  public Provenance(Elements elements, Function<TypeElement, Kind> locate) {
    this.elements = elements;
    this.locate = locate;
  }

  public static TypeElement topLevelOf(Element element) {
    return Nesting.outermost(element);
  }

  public Kind kindOf(Element element) {
    return kinds.computeIfAbsent(
        Nesting.outermost(element),
        type -> Nesting.isPlatform(type) ? Kind.LIBRARY : locate.apply(type));
  }

  public boolean isSource(Element element) {
    return kindOf(element) == Kind.SOURCE;
  }

  /** Whether the user can change the element, and so answers for its mistakes. */
  public boolean isOwn(Element element) {
    return kindOf(element) != Kind.LIBRARY;
  }

  /**
   * Compilers list the members of a source file as written, but those of a class file as they
   * please.
   */
  List<? extends Element> membersOf(TypeElement type) {
    List<? extends Element> all = type.getEnclosedElements();
    Optional<Notes> noted = notesOn(type);
    if (noted.isPresent()) {
      Map<Element, Integer> positions = new HashMap<>();
      all.forEach(member -> positions.put(member, noted.get().positionOf(member)));
      return sorted(
          all, Comparator.<Element, Integer>comparing(positions::get).thenComparing(BY_NAME));
    }
    if (isSource(type) && annotated.computeIfAbsent(Nesting.outermost(type), Notes::areNeededFor)) {
      return all;
    }
    // Without annotations there are no notes. Of the order, a class file keeps that of constants.
    return isOwn(type)
        ? sorted(
            all,
            Comparator.comparing(
                (Element member) ->
                    member.getKind() == ElementKind.ENUM_CONSTANT
                        ? ""
                        : member.getSimpleName().toString()))
        : sorted(all, BY_NAME);
  }

  /** The name of a parameter or a record's component. */
  String nameOf(Element variable) {
    String given = variable.getSimpleName().toString();
    return variable.getKind() == ElementKind.PARAMETER
        ? noteOn(variable).map(Notes.Variable::name).orElse(given)
        : given;
  }

  boolean isNullable(Element variable) {
    return Nullness.isNullable(variable)
        || noteOn(variable).filter(Notes.Variable::isNullable).isPresent();
  }

  /** Whether the element comes from a class file that has no notes. */
  boolean isBare(Element element) {
    return !isSource(element) && notesOn(element).isEmpty();
  }

  private Optional<Notes.Variable> noteOn(Element variable) {
    // Eclipse's compiler may not say what method a parameter in a source file belongs to.
    return variable.getEnclosingElement() == null
        ? Optional.empty()
        : notesOn(variable).flatMap(noted -> noted.of(variable));
  }

  private Optional<Notes> notesOn(Element element) {
    return isSource(element)
        ? Optional.empty()
        : notes.computeIfAbsent(
            Nesting.outermost(element), type -> holderOfNotes(type).map(Notes::new));
  }

  /** An old holder may be left beside a type that has since lost its annotations. */
  Optional<TypeElement> holderOfNotes(TypeElement type) {
    if (Nesting.isPlatform(type) || !Notes.areNeededFor(type)) {
      return Optional.empty();
    }
    ModuleElement module = Places.isEclipse(type) ? null : elements.getModuleOf(type);
    String name = Notes.classNameFor(type);
    TypeElement holder =
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    return Optional.ofNullable(holder);
  }

  private static List<? extends Element> sorted(
      List<? extends Element> members, Comparator<Element> order) {
    return members.stream().sorted(order).toList();
  }
}
