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
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** Reads what a grammar says about printing and walking its trees. */
public final class TreeReader {
  private final Types types;
  private final JavaTypes javaTypes;

  public TreeReader(Types types) {
    this.types = types;
    this.javaTypes = new JavaTypes(types);
  }

  /** Gives the message for each type that asks for a printer or walker but is no grammar. */
  public static void findStrays(
      Set<? extends TypeElement> annotations,
      RoundEnvironment round,
      BiConsumer<Element, String> report) {
    for (TypeElement annotation : annotations) {
      String name = annotation.getSimpleName().toString();
      if (name.equals("Printable") || name.equals("Walkable")) {
        round.getElementsAnnotatedWith(annotation).stream()
            .filter(element -> Annotation.on(element, "Grammar").isEmpty())
            .forEach(
                element ->
                    report.accept(
                        Places.substituteFor(element).orElse(element),
                        "[" + Code.BAD_NOTATION + "] " + TreeMessages.needsGrammar(name)));
      }
    }
  }

  /** Of a grammar with errors, only what its stubs need is read. */
  public TreeDeclarations read(TypeElement grammar, Reading reading, Problems problems) {
    Optional<Annotation> printable = Annotation.on(grammar, "Printable");
    boolean isWalkable = Annotation.on(grammar, "Walkable").isPresent();
    if (reading.declarations().isEmpty() || (printable.isEmpty() && !isWalkable)) {
      return new TreeDeclarations(
          printable.isPresent(), isWalkable, List.of(), Map.of(), Set.of(), Map.of());
    }
    List<RecordType> records =
        reading.types().stream()
            .flatMap(type -> record(type, Nesting.packageOf(grammar)).stream())
            .toList();
    Inverses inverses = new Inverses(types, grammar, reading, problems);
    Map<Origin, Format> formats = new HashMap<>();
    try {
      if (printable.isPresent()) {
        inverses.read(printable.get());
        reading
            .declarations()
            .orElseThrow()
            .productions()
            .forEach(
                production ->
                    format(production, reading.places(), problems)
                        .ifPresent(format -> formats.put(production.origin(), format)));
      }
    } catch (UnresolvedException e) {
      problems.add(
          new Problem(Code.UNKNOWN_SYMBOL, reading.header().origin(), Messages.unresolved(e.what)));
    }
    return new TreeDeclarations(
        printable.isPresent(), isWalkable, records, inverses.byOrigin, inverses.unprinted, formats);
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
                                  TreeMessages.noSuchComponent(
                                      production.member().name(), name, known))));
              return format;
            });
  }

  /** A record that generated code could not take apart or build is left out, and so is a leaf. */
  private Optional<RecordType> record(TypeElement type, String packageName) {
    if (type.getKind() != ElementKind.RECORD || !isVisible(type.asType(), packageName)) {
      return Optional.empty();
    }
    List<Component> components = new ArrayList<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      TypeMirror mirror = component.asType();
      if (!isVisible(mirror, packageName)) {
        return Optional.empty();
      }
      JavaType erased = javaTypes.convert(types.erasure(mirror));
      JavaType element = erased;
      if (erased.is("java.util.List") || erased.is("java.util.Optional")) {
        element = elementOf(mirror, packageName);
      } else if (mirror.getKind() == TypeKind.DECLARED && isCollection(erased)) {
        element = JavaType.Named.OBJECT;
      }
      boolean nullable =
          Annotation.hasNullable(mirror.getAnnotationMirrors())
              || Annotation.hasNullable(component.getAnnotationMirrors())
              || (component.getAccessor() != null
                  && Annotation.hasNullable(component.getAccessor().getAnnotationMirrors()));
      components.add(
          new Component(
              component.getSimpleName().toString(),
              erased,
              nullable ? Shape.NULLABLE : Shape.ONE,
              element));
    }
    return Optional.of(new RecordType(JavaTypes.raw(type), components));
  }

  /** A component of one of these types may hold a list. */
  private static boolean isCollection(JavaType type) {
    return type.is("java.util.Collection") || type.is("java.lang.Iterable");
  }

  private JavaType elementOf(TypeMirror container, String packageName) {
    return Stream.of(container)
        .filter(mirror -> mirror.getKind() == TypeKind.DECLARED)
        .flatMap(mirror -> ((DeclaredType) mirror).getTypeArguments().stream())
        .flatMap(
            argument ->
                Stream.<TypeMirror>ofNullable(
                    argument.getKind() == TypeKind.WILDCARD
                        ? ((WildcardType) argument).getExtendsBound()
                        : argument))
        .filter(argument -> isVisible(argument, packageName))
        .map(argument -> javaTypes.convert(types.erasure(argument)))
        .findFirst()
        .orElse(JavaType.Named.OBJECT);
  }

  private boolean isVisible(TypeMirror mirror, String packageName) {
    return switch (mirror.getKind()) {
      case ARRAY -> isVisible(((ArrayType) mirror).getComponentType(), packageName);
      case TYPEVAR -> isVisible(types.erasure(mirror), packageName);
      case DECLARED ->
          Nesting.hiddenFrom(packageName, ((DeclaredType) mirror).asElement()).isEmpty();
      default -> mirror.getKind().isPrimitive();
    };
  }
}
