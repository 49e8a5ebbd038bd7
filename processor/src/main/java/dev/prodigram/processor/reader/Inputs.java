package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.MadeFrom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The types that a grammar was read from. */
final class Inputs {
  private final TypeElement grammar;
  private final Walk walk;
  private final Provenance provenance;

  Inputs(TypeElement grammar, Walk walk, Provenance provenance) {
    this.grammar = grammar;
    this.walk = walk;
    this.provenance = provenance;
  }

  Set<TypeElement> topLevel() {
    return Stream.of(Set.of(grammar), walk.seen, walk.holders)
        .flatMap(Set::stream)
        .map(Nesting::outermost)
        .filter(type -> !Nesting.isPlatform(type))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A change to a library shows only in its class files, so its notes are mentioned too. */
  MadeFrom madeFrom() {
    Visibility visibility = new Visibility(grammar);
    List<JavaType.Named> types = new ArrayList<>();
    for (TypeElement type : topLevel()) {
      Optional<TypeElement> notes =
          provenance.isOwn(type) ? Optional.empty() : provenance.holderOfNotes(type);
      Stream.concat(Stream.of(type), notes.stream())
          .filter(each -> visibility.allows(each) && isNameable(each))
          .forEach(each -> types.add(JavaTypes.raw(each)));
    }
    types.sort(Comparator.comparing(type -> type.packageName() + " " + type.names()));
    List<MadeFrom.Order> orders =
        walk.seen.stream()
            .filter(type -> !Nesting.isPlatform(type) && !provenance.isOwn(type))
            .filter(type -> provenance.isBare(type) && visibility.allows(type))
            .flatMap(Inputs::ordersIn)
            .sorted(Comparator.comparing(MadeFrom.Order::toString))
            .toList();
    return new MadeFrom(types, orders);
  }

  private boolean isNameable(TypeElement type) {
    return !Nesting.packageOf(type).isEmpty() || Nesting.packageOf(grammar).isEmpty();
  }

  private static Stream<MadeFrom.Order> ordersIn(TypeElement type) {
    return Stream.concat(
            Stream.of(type), ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(Annotation::buildsValues)
        .flatMap(member -> orderOf(type, member).stream());
  }

  /** Only names of one type can change places without changing the signature. */
  private static Optional<MadeFrom.Order> orderOf(TypeElement type, Element member) {
    List<? extends Element> variables =
        member instanceof ExecutableElement method
            ? method.getParameters()
            : type.getRecordComponents();
    long kinds = variables.stream().map(each -> each.asType().toString()).distinct().count();
    return kinds == variables.size()
        ? Optional.empty()
        : Optional.of(
            new MadeFrom.Order(
                JavaTypes.raw(type),
                member.equals(type) ? "" : member.getSimpleName().toString(),
                variables.stream().map(each -> each.getSimpleName().toString()).toList()));
  }
}
