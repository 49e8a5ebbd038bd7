package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.Hierarchy;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import java.util.List;
import java.util.Optional;

/** Guesses what a broken grammar's parser would return, so that its callers still compile. */
public final class StubHeader {
  private StubHeader() {}

  /** The header, with a start type if only a start rule implies one. */
  public static Header of(Declarations declarations) {
    Header header = declarations.header();
    if (header.startRule().isEmpty() || header.start().isPresent()) {
      return header;
    }
    List<JavaType> given = resultsOf(header.startRule(), declarations);
    Hierarchy hierarchy = declarations.hierarchy();
    return given.stream().allMatch(type -> hierarchy.isSubtype(type, header.type()))
        ? header
        : new Header(
            header.type(),
            header.isPublic(),
            Optional.of(hierarchy.common(given)),
            header.startRule(),
            header.skip(),
            header.ignoreCase(),
            header.hasInstance(),
            header.origin());
  }

  /** Goes by how each notation begins, since the rest may not parse. */
  private static List<JavaType> resultsOf(String rule, Declarations declarations) {
    return declarations.productions().stream()
        .filter(production -> production.notation().replaceAll("\\s", "").startsWith(rule + "="))
        .map(Declarations.ProductionDeclaration::member)
        .filter(member -> !(member.target() instanceof Target.PassThrough))
        .map(Member::result)
        .toList();
  }
}
