package dev.prodigram.processor.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The types that speak for a whole grammar: its own, those that it includes and those that it
 * inherits from. Their comments and precedence apply everywhere.
 */
final class Hosts {
  /** The grammar's type first. */
  final List<TypeMirror> types = new ArrayList<>();

  private final TypeElement grammar;
  private final Provenance provenance;
  private final Set<Element> hosts = new HashSet<>();

  /** The grammar's type and those that its annotation names. */
  private final Set<Element> own = new HashSet<>();

  /** The types that another grammar includes. */
  private final Set<Element> guests = new HashSet<>();

  Hosts(TypeElement grammar, Provenance provenance) {
    this.grammar = grammar;
    this.provenance = provenance;
  }

  void gather(JavaTypes javaTypes) {
    types.add(grammar.asType());
    types.addAll(includedBy(grammar));
    types.stream().flatMap(Hosts::elementOf).forEach(own::add);
    javaTypes.ancestors(grammar.asType()).stream()
        .skip(1)
        .filter(ancestor -> elementOf(ancestor).anyMatch(Hosts::isInherited))
        .forEach(types::add);
    for (int i = 0; i < types.size(); i++) {
      elementOf(types.get(i)).filter(hosts::add).map(Hosts::includedBy).forEach(types::addAll);
    }
  }

  /** A sealed supertype is a nonterminal that the grammar's type is one alternative of. */
  private static boolean isInherited(TypeElement supertype) {
    return Methods.hasInstanceFactory(supertype)
        || (!supertype.getModifiers().contains(Modifier.SEALED)
            && (Annotation.isOn(supertype)
                || supertype.getEnclosedElements().stream().anyMatch(Annotation::isOn)));
  }

  /** What a type includes, if it is a grammar. Its productions may need those classes. */
  List<TypeMirror> admitGuestsOf(TypeElement type) {
    List<TypeMirror> included = includedBy(type);
    included.stream().flatMap(Hosts::elementOf).forEach(guests::add);
    return included;
  }

  boolean isHost(Element type) {
    return hosts.contains(type);
  }

  /** Whether the type speaks for this grammar or for another. */
  boolean isHostOfAny(Element type) {
    return isHost(type) || guests.contains(type) || Annotation.on(type, "Grammar").isPresent();
  }

  /** Whether the element was written for this grammar, which should therefore use it. */
  boolean isOwn(Element element) {
    return Nesting.typesAround(element).stream().anyMatch(own::contains);
  }

  /** Whether the element comes from a library, or another grammar answers for its mistakes. */
  boolean isShared(Element element) {
    return !provenance.isOwn(element)
        || Nesting.typesAround(element).stream()
            .filter(type -> Annotation.on(type, "Grammar").isPresent())
            .limit(1)
            .anyMatch(nearest -> !nearest.equals(grammar));
  }

  private static List<TypeMirror> includedBy(TypeElement type) {
    return Annotation.on(type, "Grammar").map(it -> it.classes("include")).orElse(List.of());
  }

  private static Stream<TypeElement> elementOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? Stream.of((TypeElement) ((DeclaredType) type).asElement())
        : Stream.empty();
  }
}
