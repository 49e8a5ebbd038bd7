package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.ProductionDeclaration;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.Hierarchy;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Warns of types that the walk came to, that look like part of the grammar, and that give it
 * nothing.
 */
final class Omissions {
  private final Hierarchy hierarchy;
  private final Visibility visibility;
  private final Templates templates;
  private final Places places;
  private final Problems problems;
  private final List<Member> members;

  Omissions(
      Declarations declarations,
      Visibility visibility,
      Templates templates,
      Places places,
      Problems problems) {
    this.hierarchy = declarations.hierarchy();
    this.visibility = visibility;
    this.templates = templates;
    this.places = places;
    this.problems = problems;
    this.members =
        Stream.concat(
                declarations.productions().stream().map(ProductionDeclaration::member),
                declarations.tokens().stream()
                    .filter(TokenDeclaration::hasValue)
                    .map(TokenDeclaration::member))
            .toList();
  }

  /**
   * Checks one type.
   *
   * @param ancestors the type's supertypes, itself among them
   * @param isOwn whether it lies in the grammar's type or an included one
   */
  void check(TypeElement type, List<TypeElement> ancestors, boolean isOwn) {
    if (Annotation.buildsValues(type)) {
      // A subtype may only suit instances of its interface that this grammar has no use for.
      if (isOwn && !templates.followsSupertypes(type) && !hasInstance(type)) {
        Annotation annotation =
            Annotation.on(type, "Production").or(() -> Annotation.on(type, "Token")).orElseThrow();
        problems.add(
            new Problem(Code.UNUSED, places.of(annotation), Messages.unusedTemplate(type)));
      }
      return;
    }
    Optional<String> why =
        switch (type.getKind()) {
          case RECORD -> Optional.of(Messages.unannotated());
          case ENUM -> visibility.objection(type);
          default -> Optional.empty();
        };
    if (why.isPresent() && ancestors.stream().noneMatch(this::isReturned)) {
      ancestors.stream()
          .filter(
              parent ->
                  !parent.equals(type)
                      && parent.getModifiers().contains(Modifier.SEALED)
                      && isProduced(parent))
          .findFirst()
          .ifPresent(
              parent ->
                  problems.add(
                      new Problem(
                          Code.UNUSED,
                          places.of(type),
                          Messages.leftOut(type, parent, why.get()))));
    }
  }

  private boolean hasInstance(TypeElement template) {
    return members.stream()
        .anyMatch(
            member -> !(member.target() instanceof Target.Method) && is(member.result(), template));
  }

  /** A method that returns a type may build any of its subtypes. */
  private boolean isReturned(TypeElement type) {
    return members.stream()
        .anyMatch(member -> member.target() instanceof Target.Method && is(member.result(), type));
  }

  private boolean isProduced(TypeElement type) {
    return members.stream()
        .flatMap(member -> hierarchy.supertypesOf(member.result()).stream())
        .anyMatch(each -> is(each, type));
  }

  private static boolean is(JavaType type, TypeElement element) {
    return type.is(element.getQualifiedName().toString());
  }
}
