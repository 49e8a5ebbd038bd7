package dev.prodigram.processor.reader;

import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.reader.Strays.Stray;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Refuses grammars in compact source files, whose types no other file can name. */
public final class CompactSources {
  private CompactSources() {}

  /** An error for each such grammar within a round's top-level types. */
  public static List<Stray> check(Set<? extends Element> roots, Elements elements) {
    return ElementFilter.typesIn(roots).stream()
        .filter(type -> isImplicit(type, elements))
        .flatMap(CompactSources::typesWithin)
        .filter(type -> Annotation.on(type, "Grammar").isPresent())
        .map(
            grammar ->
                new Stray(
                    new Places.Place(grammar),
                    new Problem(
                        Code.INACCESSIBLE,
                        new Origin(0, grammar.getSimpleName().toString()),
                        Messages.inCompactSource(grammar))))
        .toList();
  }

  /** The compiler's API has no word for it, but such a class cannot be found by its own name. */
  private static boolean isImplicit(TypeElement type, Elements elements) {
    return Nesting.packageOf(type).isEmpty()
        && ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .anyMatch(method -> method.getSimpleName().contentEquals("main"))
        && elements.getTypeElement(type.getQualifiedName()) == null;
  }

  private static Stream<TypeElement> typesWithin(TypeElement type) {
    return ElementFilter.typesIn(type.getEnclosedElements()).stream()
        .flatMap(nested -> Stream.concat(Stream.of(nested), typesWithin(nested)));
  }
}
