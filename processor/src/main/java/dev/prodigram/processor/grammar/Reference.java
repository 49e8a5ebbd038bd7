package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.regex.CaseFolding;
import dev.prodigram.processor.regex.Regex;
import java.util.List;

/** What a name, literal or regex in a production stands for. Equal references are one symbol. */
sealed interface Reference {
  /** A reference to a terminal. */
  sealed interface ToToken extends Reference {}

  /** A literal, in lower case if it ignores case. */
  record ToLiteral(String text, boolean ignoreCase) implements ToToken {
    static ToLiteral of(String text, boolean ignoreCase) {
      boolean folds = ignoreCase && text.codePoints().anyMatch(CaseFolding::hasOtherCases);
      int[] folded = text.codePoints().map(c -> folds ? CaseFolding.fold(c) : c).toArray();
      return new ToLiteral(new String(folded, 0, folded.length), folds);
    }
  }

  /** An inline regex, known by its language alone. */
  record ToRegex(List<Regex.Branch> branches) implements ToToken {}

  /** The bare text of a {@code @Token}, known by its annotation. */
  record ToDeclared(Origin origin) implements ToToken {}

  /** One of the tokens of {@code @Indentation}. */
  record ToLayout(String name) implements ToToken {}

  /** A type's nonterminal; the type is unboxed. */
  record ToType(JavaType type) implements Reference {}

  /**
   * A named rule's nonterminal.
   *
   * @param instances the only instances of templates whose productions count; empty for all
   */
  record ToRule(String name, List<JavaType.Named> instances) implements Reference {
    ToRule(String name) {
      this(name, List.of());
    }

    /** Whether a member's productions in the rule count. */
    boolean admits(Member member) {
      return instances.isEmpty() || !member.isInstance() || instances.contains(member.result());
    }

    /** As in {@code atom<Name>}. */
    @Override
    public String toString() {
      return instances.isEmpty()
          ? name
          : new JavaType.Named("", List.of(name), instances.get(0).arguments()).toString();
    }
  }

  /** The nonterminal that gives the value of one {@code @Token} method. */
  record ToTokenValue(TokenDeclaration token) implements Reference {}

  /** What messages call a nonterminal. */
  static String nameOf(Reference nonterminal) {
    if (nonterminal instanceof ToType type) {
      return type.type().toString();
    }
    return nonterminal instanceof ToRule rule
        ? rule.toString()
        : ((ToTokenValue) nonterminal).token().member().name();
  }
}
