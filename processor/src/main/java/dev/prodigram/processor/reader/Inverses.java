package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.TreeDeclarations.Answer;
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
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Pairs each method that builds values with the methods that undo it. */
final class Inverses {
  final Map<Origin, List<Inverse>> byOrigin = new HashMap<>();
  final Set<Origin> unprinted = new HashSet<>();

  private final Types types;
  private final JavaTypes javaTypes;
  private final TypeElement grammar;
  private final Reading reading;
  private final Problems problems;

  /** By name: the methods that build values, at each of their annotations. */
  private final Map<String, Map<Origin, ExecutableElement>> factories = new TreeMap<>();

  Inverses(Types types, TypeElement grammar, Reading reading, Problems problems) {
    this.types = types;
    this.javaTypes = new JavaTypes(types);
    this.grammar = grammar;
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
      throw new Refusal(Code.UNKNOWN_SYMBOL, TreeMessages.noSuchMethod(name, factories.keySet()));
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
      throw new Refusal(Code.TYPE_MISMATCH, TreeMessages.badInverse(method));
    }
    requireVisible(method);
    requireVisible(method.getReturnType());
    requireVisible(method.getParameters().get(0).asType());
    for (String name : annotation.strings("value")) {
      boolean fitsOne = false;
      for (Map.Entry<Origin, ExecutableElement> factory : named(name).entrySet()) {
        Optional<Inverse> inverse = fit(method, factory.getValue());
        inverse.ifPresent(
            it -> byOrigin.computeIfAbsent(factory.getKey(), origin -> new ArrayList<>()).add(it));
        fitsOne |= inverse.isPresent();
      }
      if (!fitsOne) {
        ExecutableElement factory = named(name).values().iterator().next();
        throw new Refusal(
            Code.TYPE_MISMATCH,
            TreeMessages.misfit(
                method, factory, javaTypes.convert(factory.getReturnType()), wanted(factory)));
      }
    }
  }

  private void requireVisible(TypeMirror type) {
    if (type.getKind() == TypeKind.DECLARED) {
      requireVisible(((DeclaredType) type).asElement());
      ((DeclaredType) type).getTypeArguments().forEach(this::requireVisible);
    }
  }

  private void requireVisible(Element element) {
    Optional<Element> hidden = Nesting.hiddenFrom(Nesting.packageOf(grammar), element);
    if (hidden.isPresent()) {
      throw new Refusal(Code.INACCESSIBLE, Messages.hidden(hidden.get(), grammar));
    }
  }

  private Optional<Inverse> fit(ExecutableElement method, ExecutableElement factory) {
    VariableElement parameter = method.getParameters().get(0);
    TypeMirror taken = boxed(parameter.asType());
    TypeMirror built = boxed(factory.getReturnType());
    if (!types.isSubtype(taken, built) && !types.isSubtype(built, taken)) {
      return Optional.empty();
    }
    boolean takesNull =
        Annotation.hasNullable(parameter.getAnnotationMirrors())
            || Annotation.hasNullable(parameter.asType().getAnnotationMirrors());
    TypeMirror result = method.getReturnType();
    Optional<Answer> whole = answer(result, factory);
    // A parameter of type Object would take the Optional itself.
    Optional<Answer> wrapped =
        javaTypes.convert(result).is("java.util.Optional")
            ? ((DeclaredType) result)
                .getTypeArguments().stream().findFirst().flatMap(inner -> answer(inner, factory))
            : Optional.empty();
    return wrapped
        .or(() -> whole)
        .map(
            answer ->
                new Inverse(
                    JavaTypes.raw(Nesting.typesAround(method).get(0)),
                    method.getSimpleName().toString(),
                    javaTypes.convert(taken),
                    takesNull,
                    wrapped.isPresent(),
                    answer));
  }

  private Optional<Answer> answer(TypeMirror result, ExecutableElement factory) {
    List<? extends VariableElement> arguments = arguments(factory);
    JavaType type = javaTypes.convert(result).unboxed();
    if (hasCursor(factory)) {
      return Optional.of(Answer.ARGUMENT).filter(answer -> type.equals(JavaType.Named.STRING));
    }
    if (arguments.isEmpty()) {
      return Optional.of(Answer.WHETHER)
          .filter(answer -> type.equals(new JavaType.Primitive(JavaType.Kind.BOOLEAN, false)));
    }
    if (arguments.size() == 1 && gives(result, arguments.get(0))) {
      return Optional.of(Answer.ARGUMENT);
    }
    if (result.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    DeclaredType record = (DeclaredType) result;
    Templates templates = new Templates(types, javaTypes);
    boolean hasAll =
        arguments.stream()
            .allMatch(
                argument ->
                    ((TypeElement) record.asElement())
                        .getRecordComponents().stream()
                            .anyMatch(
                                component ->
                                    component
                                            .getSimpleName()
                                            .contentEquals(argument.getSimpleName())
                                        && gives(templates.typeOf(component, record), argument)));
    return Optional.of(Answer.RECORD).filter(answer -> hasAll);
  }

  private boolean gives(TypeMirror given, VariableElement argument) {
    return types.isSubtype(boxed(given), boxed(argument.asType()));
  }

  private String wanted(ExecutableElement factory) {
    return TreeMessages.wanted(
        hasCursor(factory),
        arguments(factory).stream()
            .map(argument -> javaTypes.convert(argument.asType()) + " " + argument.getSimpleName())
            .toList());
  }

  private List<? extends VariableElement> arguments(ExecutableElement factory) {
    return factory.getParameters().stream()
        .filter(
            parameter -> !javaTypes.convert(parameter.asType()).is("dev.prodigram.runtime.Span"))
        .toList();
  }

  private boolean hasCursor(ExecutableElement factory) {
    return factory.getParameters().stream()
        .anyMatch(
            parameter -> javaTypes.convert(parameter.asType()).is("dev.prodigram.runtime.Cursor"));
  }

  private TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }
}
