package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads the grammars of one compilation. */
public final class GrammarReader {
  /**
   * What was read of one grammar.
   *
   * @param header good enough for a stub, whatever went wrong
   * @param declarations empty if there was an error, or something is unresolved
   * @param unresolved whether a type or constant is unknown that a later round may bring
   * @param types the types whose annotations were read
   */
  public record Reading(
      Header header,
      Optional<Declarations> declarations,
      boolean unresolved,
      Set<TypeElement> types,
      Places places) {}

  final Types types;
  private final Elements elements;
  private final Set<String> sourceTypes = new HashSet<>();

  public GrammarReader(Types types, Elements elements) {
    this.types = types;
    this.elements = elements;
  }

  /** Notes the types that a round is compiling from source. */
  public void addSources(Set<? extends Element> roots) {
    ElementFilter.typesIn(roots)
        .forEach(type -> sourceTypes.add(type.getQualifiedName().toString()));
  }

  public boolean isSource(Element element) {
    return sourceTypes.contains(Nesting.outermost(element).getQualifiedName().toString());
  }

  public Reading read(TypeElement grammar, Problems problems) {
    Places places = new Places();
    JavaTypes javaTypes = new JavaTypes(types);
    Walk walk = new Walk(grammar, this::isSource, types, elements, javaTypes, places, problems);
    Visibility visibility = new Visibility(grammar);
    Annotation annotation = Annotation.on(grammar, "Grammar").orElseThrow();
    Origin origin = places.of(annotation);
    Optional<JavaType> start = Optional.of(JavaType.Named.OBJECT);
    String startRule = "";
    boolean unresolved = false;
    try {
      Optional<TypeMirror> named =
          annotation.classes("start").stream()
              .filter(type -> type.getKind() != TypeKind.VOID)
              .findFirst();
      TypeMirror startType = named.orElse(grammar.asType());
      visibility.require(startType);
      startRule = annotation.string("startRule");
      if (startType instanceof DeclaredType declared
          && (named.isPresent() || startRule.isEmpty())
          && !Templates.isConcrete(declared)
          && !Nesting.isPlatform((TypeElement) declared.asElement())) {
        throw new Refusal(Code.TYPE_MISMATCH, Messages.genericStart(declared.asElement()));
      }
      start = named.map(javaTypes::mention);
      javaTypes.mention(elements.getTypeElement("java.lang.String").asType());
      walk.run(startType);
      Header header =
          header(
              annotation,
              start,
              startRule,
              annotation.stringsIfGiven("skip").orElse(List.of("\\s")),
              annotation.flag("ignoreCase"),
              walk,
              origin);
      Optional<Declarations> declarations =
          problems.hasErrors() ? Optional.empty() : Optional.of(walk.declarations(header));
      return new Reading(header, declarations, walk.harvest.mayResolveLater, walk.seen, places);
    } catch (Refusal refusal) {
      problems.add(new Problem(refusal.code, origin, refusal.reason));

    } catch (UnresolvedException e) {
      unresolved = true;
      reportMissing(e, walk.seen, origin, problems);
    } catch (RuntimeException | StackOverflowError e) {
      problems.add(Problem.fault(origin, e));
    }
    return new Reading(
        header(annotation, start, startRule, List.of(), false, walk, origin),
        Optional.empty(),
        unresolved,
        walk.seen,
        places);
  }

  /** The compiler reports what is missing from a source file, but not from a class file. */
  void reportMissing(
      UnresolvedException missing, Set<TypeElement> read, Origin origin, Problems problems) {
    if (!read.stream().allMatch(type -> isSource(type) || Nesting.isPlatform(type))) {
      problems.add(new Problem(Code.UNKNOWN_SYMBOL, origin, Messages.unresolved(missing.what)));
    }
  }

  private static Header header(
      Annotation annotation,
      Optional<JavaType> start,
      String startRule,
      List<String> skip,
      boolean ignoreCase,
      Walk walk,
      Origin origin) {
    TypeElement grammar = (TypeElement) annotation.element();
    boolean isPublic = Nesting.typesAround(grammar).stream().allMatch(Nesting::isPublic);
    boolean hasInstance = walk.hasInstance() && new Visibility(grammar).allows(grammar);
    return new Header(
        JavaTypes.raw(grammar), isPublic, start, startRule, skip, ignoreCase, hasInstance, origin);
  }
}
