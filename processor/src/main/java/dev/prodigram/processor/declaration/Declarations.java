package dev.prodigram.processor.declaration;

import dev.prodigram.processor.problem.Origin;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * All annotations of one grammar, in an order that is the same for every compiler.
 *
 * @param precedences the most specific first
 * @param holders the grammar and included classes, whose pass-throughs may pass any type
 */
public record Declarations(
    Header header,
    List<ProductionDeclaration> productions,
    List<TokenDeclaration> tokens,
    List<CommentDeclaration> comments,
    List<PrecedenceDeclaration> precedences,
    Optional<IndentationDeclaration> indentation,
    Set<JavaType> holders,
    List<JavaType> types,
    Hierarchy hierarchy,
    ExpectedDeclarations expected) {
  /** The same, with another notation in one annotation. */
  public Declarations with(Origin origin, String notation) {
    List<ProductionDeclaration> changed =
        productions.stream()
            .map(it -> it.origin().equals(origin) ? it.with(notation) : it)
            .toList();
    return new Declarations(
        header,
        changed,
        tokens,
        comments,
        precedences,
        indentation,
        holders,
        types,
        hierarchy,
        expected);
  }

  /**
   * The {@code @Grammar} annotation.
   *
   * @param start empty if the annotation names none
   * @param hasInstance whether instance methods of the type build values
   */
  public record Header(
      JavaType.Named type,
      boolean isPublic,
      Optional<JavaType> start,
      String startRule,
      List<String> skip,
      boolean ignoreCase,
      boolean hasInstance,
      MadeFrom madeFrom,
      Origin origin) {
    public Header with(MadeFrom other) {
      return new Header(
          type, isPublic, start, startRule, skip, ignoreCase, hasInstance, other, origin);
    }
  }

  /** A {@code @Production}, with the annotations that modify it. */
  public record ProductionDeclaration(
      Member member,
      String notation,
      Optional<Preference> preference,
      boolean noSkip,
      Optional<SkipDeclaration> skip,
      OptionalInt forkPriority,
      Origin origin) {
    ProductionDeclaration with(String other) {
      return new ProductionDeclaration(
          member, other, preference, noSkip, skip, forkPriority, origin);
    }
  }

  /** A {@code @Skip}. */
  public record SkipDeclaration(List<String> regexes, boolean comments, Origin origin) {}

  /** A {@code @Prefer}. */
  public record Preference(List<String> tokens, Origin origin) {}

  /**
   * A {@code @Token}.
   *
   * @param hasValue false for a constant, which only names a regex
   */
  public record TokenDeclaration(
      Member member,
      boolean hasValue,
      String regex,
      String displayName,
      List<String> over,
      boolean reserveKeywords,
      List<String> except,
      boolean skip,
      boolean external,
      Origin origin) {}

  /** A {@code @Comment}. */
  public record CommentDeclaration(String open, String close, boolean nested, Origin origin) {}

  /**
   * A {@code @Precedence}.
   *
   * @param everywhere whether it is on the grammar or an included class, and not just the
   *     operators' type
   * @param isShared as for a {@link Member}
   */
  public record PrecedenceDeclaration(
      JavaType.Named type,
      boolean everywhere,
      boolean isShared,
      List<String> levels,
      boolean yacc,
      Origin origin) {}

  /** An {@code @Indentation}. */
  public record IndentationDeclaration(String brackets, Origin origin) {}
}
