package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.TreeDeclarations.Inverse;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Pairs each method that builds values with the methods that undo it. */
final class Inverses {
  final Map<Origin, List<Inverse>> byOrigin = new HashMap<>();
  final Set<Origin> unprinted = new HashSet<>();

  private final InverseFit fits;
  private final Visibility visibility;
  private final Reading reading;
  private final Problems problems;

  /** By name: the methods that build values, at each of their annotations. */
  private final Map<String, Map<Origin, ExecutableElement>> factories = new TreeMap<>();

  Inverses(Types types, Visibility visibility, Reading reading, Problems problems) {
    this.fits = new InverseFit(types, reading.provenance());
    this.visibility = visibility;
    this.reading = reading;
    this.problems = problems;
  }

  void read(Annotation printable) {
    Declarations declarations = reading.declarations().orElseThrow();
    declarations.productions().forEach(production -> addFactory(production.origin()));
    declarations.tokens().forEach(token -> addFactory(token.origin()));
    report(
        printable,
        () -> printable.strings("except").forEach(name -> unprinted.addAll(named(name).keySet())));
    for (TypeElement type : reading.types()) {
      ElementFilter.methodsIn(type.getEnclosedElements()).stream()
          .sorted(Comparator.comparing(Element::toString))
          .flatMap(method -> Annotation.on(method, "Inverse").stream())
          .forEach(annotation -> report(annotation, () -> addInverse(annotation)));
    }
  }

  private void report(Annotation annotation, Runnable task) {
    try {
      task.run();
    } catch (Refusal refusal) {
      problems.add(new Problem(refusal.code, reading.places().of(annotation), refusal.reason));
    }
  }

  private void addFactory(Origin origin) {
    if (reading.places().find(origin).element() instanceof ExecutableElement method) {
      factories
          .computeIfAbsent(method.getSimpleName().toString(), name -> new LinkedHashMap<>())
          .put(origin, method);
    }
  }

  private Map<Origin, ExecutableElement> named(String name) {
    Map<Origin, ExecutableElement> methods = factories.get(name);
    if (methods == null) {
      throw new Refusal(Code.UNKNOWN_SYMBOL, Messages.noSuchMethod(name, factories.keySet()));
    }
    return methods;
  }

  private void addInverse(Annotation annotation) {
    ExecutableElement method = (ExecutableElement) annotation.element();
    if (!method.getModifiers().contains(Modifier.STATIC)
        || method.getParameters().size() != 1
        || !method.getTypeParameters().isEmpty()
        || !method.getThrownTypes().isEmpty()
        || method.getReturnType().getKind() == TypeKind.VOID) {
      throw new Refusal(Code.TYPE_MISMATCH, Messages.badInverse(method));
    }
    visibility.require(method);
    visibility.require(method.getReturnType());
    visibility.require(method.getParameters().get(0).asType());
    for (String name : annotation.strings("value")) {
      boolean fitsOne = false;
      for (Map.Entry<Origin, ExecutableElement> factory : named(name).entrySet()) {
        Optional<Inverse> inverse = fits.fit(method, factory.getValue());
        inverse.ifPresent(
            it -> byOrigin.computeIfAbsent(factory.getKey(), origin -> new ArrayList<>()).add(it));
        fitsOne |= inverse.isPresent();
      }
      if (!fitsOne) {
        throw fits.misfit(method, named(name).values().iterator().next());
      }
    }
  }
}
