package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.Hierarchy;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.problem.Code;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Where a grammar starts, and what its parser returns. */
public final class Start {
  private final Declarations declarations;
  private final Header header;
  private final Hierarchy hierarchy;

  public Start(Declarations declarations) {
    this.declarations = declarations;
    this.header = declarations.header();
    this.hierarchy = declarations.hierarchy();
  }

  Reference symbol(Set<String> rules, Alternatives alternatives, List<Definition> definitions) {
    if (!header.startRule().isEmpty()) {
      if (!rules.contains(header.startRule())) {
        throw new Mistake(
            Code.UNKNOWN_SYMBOL,
            header.origin(),
            Messages.unknownStartRule(header.startRule(), rules));
      }
      return new Reference.ToRule(header.startRule());
    }
    JavaType type = header.start().orElse(header.type()).unboxed();
    Reference start = new Reference.ToType(type);
    if (alternatives.of(start).isEmpty()) {
      List<JavaType> others = definitions.stream().map(Definition::result).distinct().toList();
      throw new Mistake(
          Code.UNKNOWN_SYMBOL,
          header.origin(),
          Messages.nothingToStartAt(type, alternatives.ruleOf(type), others));
    }
    return start;
  }

  /** The declared start type. A start rule that does not give the grammar's type needs none. */
  JavaType resultType(Collection<JavaType> given) {
    JavaType declared = header.start().orElse(header.type());
    Optional<JavaType> misfit =
        given.stream().filter(type -> !hierarchy.isSubtype(type, declared)).findFirst();
    if (misfit.isPresent() && header.start().isPresent()) {
      throw new Mistake(
          Code.TYPE_MISMATCH,
          header.origin(),
          Messages.startMisfit(header.startRule(), misfit.get(), declared));
    }
    return misfit.isPresent() ? hierarchy.commonVisible(given) : declared;
  }

  /** The header for a broken grammar's stub, with a guess at what its start rule would give. */
  public Header stubHeader() {
    if (header.startRule().isEmpty() || header.start().isPresent()) {
      return header;
    }
    // This goes by how each notation begins, since the rest may not parse.
    List<JavaType> given =
        declarations.productions().stream()
            .filter(
                production ->
                    production
                        .notation()
                        .replaceAll("\\s", "")
                        .startsWith(header.startRule() + "="))
            .map(Declarations.ProductionDeclaration::member)
            .filter(member -> !(member.target() instanceof Target.PassThrough))
            .map(Member::result)
            .toList();
    return new Header(
        header.type(),
        header.isPublic(),
        Optional.of(resultType(given)),
        header.startRule(),
        header.skip(),
        header.ignoreCase(),
        header.hasInstance(),
        header.madeFrom(),
        header.origin());
  }
}
