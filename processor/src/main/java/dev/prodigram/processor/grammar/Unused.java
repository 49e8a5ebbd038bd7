package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of the grammar's own productions and tokens that its start does not lead to. */
final class Unused {
  private Unused() {}

  static void report(
      Declarations declarations,
      List<Definition> definitions,
      Expansion expansion,
      Problems problems) {
    // A template is used if any of its instances is.
    Set<Origin> used = expansion.used.stream().map(Production::origin).collect(Collectors.toSet());
    for (Definition definition : definitions) {
      Production production = definition.production();
      if (production.kind() != Production.Kind.TOKEN
          && definition.member().reportUnused()
          && !used.contains(production.origin())) {
        problems.add(
            new Problem(
                Code.UNUSED,
                production.origin(),
                Messages.unusedProduction(production.name(), definition.rule())));
      }
    }
    for (TokenDeclaration token : declarations.tokens()) {
      Member member = token.member();
      if (!member.reportUnused()
          || expansion.terminals.containsKey(new Reference.ToDeclared(token.origin()))) {
        continue;
      }
      if (!token.skip()) {
        problems.add(new Problem(Code.UNUSED, token.origin(), Messages.unusedToken(member.name())));
      } else if (member.target() instanceof Target.Method && !Definitions.hasCursor(token)) {
        problems.add(new Problem(Code.UNUSED, token.origin(), Messages.neverRuns(member.name())));
      }
    }
  }
}
