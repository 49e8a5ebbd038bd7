package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads the grammars of one round. */
public final class GrammarReader {
  /**
   * What was read of one grammar.
   *
   * @param header good enough for a stub, whatever went wrong
   * @param declarations empty if there was an error, or something is unresolved
   * @param unresolved whether a type or constant is unknown that a later round may bring
   * @param types the types whose annotations were read
   * @param inputs the top-level types in which a change may change the grammar
   */
  public record Reading(
      Header header,
      Optional<Declarations> declarations,
      boolean unresolved,
      Set<TypeElement> types,
      Set<TypeElement> inputs,
      Places places,
      Provenance provenance) {
    /** The same, as though it had failed. */
    public Reading unread() {
      return new Reading(header, Optional.empty(), unresolved, types, inputs, places, provenance);
    }
  }

  final Types types;
  private final Elements elements;
  final Provenance provenance;

  public GrammarReader(Types types, Elements elements, Provenance provenance) {
    this.types = types;
    this.elements = elements;
    this.provenance = provenance;
  }

  /** Whether the type has {@code @Grammar}. */
  public static boolean isGrammar(TypeElement type) {
    return Annotation.on(type, "Grammar").isPresent();
  }

  public Reading read(TypeElement grammar, Problems problems) {
    Places places = new Places();
    JavaTypes javaTypes = new JavaTypes(types);
    Walk walk = new Walk(grammar, provenance, types, elements, javaTypes, places, problems);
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
      return new Reading(
          header,
          declarations,
          walk.harvest.mayResolveLater,
          walk.seen,
          new Inputs(grammar, walk, provenance).topLevel(),
          places,
          provenance);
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
        new Inputs(grammar, walk, provenance).topLevel(),
        places,
        provenance);
  }

  /** The compiler reports what is missing from a source file, but not from a class file. */
  void reportMissing(
      UnresolvedException missing, Set<TypeElement> read, Origin origin, Problems problems) {
    if (!read.stream().allMatch(type -> provenance.isSource(type) || Nesting.isPlatform(type))) {
      problems.add(new Problem(Code.UNKNOWN_SYMBOL, origin, Messages.unresolved(missing.what)));
    }
  }

  private Header header(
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
        JavaTypes.raw(grammar),
        isPublic,
        start,
        startRule,
        skip,
        ignoreCase,
        hasInstance,
        new Inputs(grammar, walk, provenance).madeFrom(),
        origin);
  }
}
