package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.TreeDeclarations;
import dev.prodigram.processor.declaration.TreeDeclarations.Format;
import dev.prodigram.processor.declaration.TreeDeclarations.RecordType;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads what a grammar says about printing and walking its trees. */
public final class TreeReader {
  private final GrammarReader reader;
  private final TypeElement grammar;
  private final Visibility visibility;
  private final Types types;
  private final JavaTypes javaTypes;

  public TreeReader(GrammarReader reader, TypeElement grammar) {
    this.reader = reader;
    this.grammar = grammar;
    this.visibility = new Visibility(grammar);
    this.types = reader.types;
    this.javaTypes = new JavaTypes(types);
  }

  /** What the stubs of a grammar need. */
  public static TreeDeclarations forStubs(TypeElement grammar) {
    return new TreeDeclarations(
        Annotation.on(grammar, "Printable").isPresent(),
        Annotation.on(grammar, "Walkable").isPresent(),
        List.of(),
        Map.of(),
        Set.of(),
        Map.of());
  }

  /** Gives nothing if a type or constant is unknown that a later round may bring. */
  public Optional<TreeDeclarations> read(Reading reading, Problems problems) {
    TreeDeclarations asked = forStubs(grammar);
    if (reading.unresolved()) {
      refuseCircles(reading, problems);
    }
    if (reading.declarations().isEmpty() || (!asked.isPrintable() && !asked.isWalkable())) {
      return Optional.of(asked);
    }
    Inverses inverses = new Inverses(types, visibility, reading, problems);
    Map<Origin, Format> formats = new HashMap<>();
    try {
      if (asked.isPrintable()) {
        inverses.read(Annotation.on(grammar, "Printable").orElseThrow());
        for (Declarations.ProductionDeclaration production :
            reading.declarations().get().productions()) {
          format(production, reading.places(), problems)
              .ifPresent(format -> formats.put(production.origin(), format));
        }
      }
      List<RecordType> records =
          reading.types().stream().flatMap(type -> record(type).stream()).toList();
      return Optional.of(
          new TreeDeclarations(
              asked.isPrintable(),
              asked.isWalkable(),
              records,
              inverses.byOrigin,
              inverses.unprinted,
              formats));
    } catch (UnresolvedException e) {
      reader.reportMissing(e, reading.types(), reading.header().origin(), problems);
      refuseCircles(reading, problems);
      return Optional.empty();
    }
  }

  /** No later round brings a class that is generated from this very grammar. */
  private void refuseCircles(Reading reading, Problems problems) {
    for (TypeElement type : reading.types()) {
      if (Annotation.buildsValues(type)) {
        refuseCircle(
            type, type.getRecordComponents().stream().map(Element::asType), reading, problems);
      }
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (Annotation.isOn(method)) {
          Stream<TypeMirror> signature =
              Stream.concat(
                  Stream.of(method.getReturnType()),
                  method.getParameters().stream().map(Element::asType));
          refuseCircle(method, signature, reading, problems);
        }
      }
    }
  }

  private void refuseCircle(
      Element member, Stream<TypeMirror> signature, Reading reading, Problems problems) {
    signature
        .flatMap(type -> GeneratedTypes.of(grammar, type))
        .findFirst()
        .ifPresent(
            name ->
                problems.add(
                    new Problem(
                        Code.INACCESSIBLE,
                        reading.places().of(member),
                        Messages.needsOwnOutput(member, name))));
  }

  private static Optional<Format> format(
      Declarations.ProductionDeclaration production, Places places, Problems problems) {
    return Annotation.on(places.find(production.origin()).element(), "Format")
        .map(
            annotation -> {
              Format format =
                  new Format(
                      annotation.strings("lines"),
                      annotation.strings("indent"),
                      annotation.flag("tight"));
              List<String> known =
                  production.member().components().stream().map(Component::name).toList();
              Stream.concat(format.lines().stream(), format.indent().stream())
                  .filter(name -> !known.contains(name))
                  .findFirst()
                  .ifPresent(
                      name ->
                          problems.add(
                              new Problem(
                                  Code.UNKNOWN_SYMBOL,
                                  places.of(annotation),
                                  Messages.noSuchComponent(
                                      production.member().name(), name, known))));
              return format;
            });
  }

  /** A record that generated code could not take apart or build is left out, and so is a leaf. */
  private Optional<RecordType> record(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD || !isVisible(type.asType())) {
      return Optional.empty();
    }
    List<Component> components = new ArrayList<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      TypeMirror mirror = component.asType();
      if (!isVisible(mirror)) {
        return Optional.empty();
      }
      JavaType erased = javaTypes.convert(types.erasure(mirror));
      JavaType element = erased;
      if (erased.is("java.util.List") || erased.is("java.util.Optional")) {
        element = elementOf(mirror);
      } else if (mirror.getKind() == TypeKind.DECLARED && isCollection(erased)) {
        element = JavaType.Named.OBJECT;
      }

      components.add(
          new Component(
              component.getSimpleName().toString(),
              erased,
              reader.provenance.isNullable(component) ? Shape.NULLABLE : Shape.ONE,
              element));
    }
    return Optional.of(new RecordType(JavaTypes.raw(type), components));
  }

  /** A component of one of these types may hold a list. */
  private static boolean isCollection(JavaType type) {
    return type.is("java.util.Collection") || type.is("java.lang.Iterable");
  }

  private JavaType elementOf(TypeMirror container) {
    return Stream.of(container)
        .filter(mirror -> mirror.getKind() == TypeKind.DECLARED)
        .flatMap(mirror -> ((DeclaredType) mirror).getTypeArguments().stream())
        .flatMap(
            argument ->
                Stream.<TypeMirror>ofNullable(
                    argument.getKind() == TypeKind.WILDCARD
                        ? ((WildcardType) argument).getExtendsBound()
                        : argument))
        .filter(argument -> isVisible(argument) && !GeneratedTypes.areIn(argument))
        .map(argument -> javaTypes.convert(types.erasure(argument)))
        .findFirst()
        .orElse(JavaType.Named.OBJECT);
  }

  /** Generated code names only erased types here. */
  private boolean isVisible(TypeMirror mirror) {
    TypeMirror erased = types.erasure(mirror);
    return erased.getKind() != TypeKind.ERROR
        && !GeneratedTypes.areIn(erased)
        && visibility.allows(erased);
  }
}
