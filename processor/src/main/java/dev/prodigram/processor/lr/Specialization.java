package dev.prodigram.processor.lr;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Semantics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A grammar in which some operands have a copy of their type to themselves. The written rules and
 * nonterminals keep their indices, and the copies follow.
 *
 * @param originals for each rule, the written one that it stands for
 */
public record Specialization(Grammar grammar, List<Rule> originals) {
  /** The grammar as it is written. */
  public static Specialization none(Grammar grammar) {
    return new Specialization(grammar, grammar.rules());
  }

  public Rule original(Rule rule) {
    return originals.get(rule.index());
  }

  /** This one, followed by a specialization of its grammar. */
  public Specialization then(Specialization next) {
    return new Specialization(next.grammar, next.originals.stream().map(this::original).toList());
  }

  /** Whether the conflict is only about which copy of one rule to reduce. */
  public boolean isAmongCopies(Conflict conflict) {
    return conflict.moves().stream()
            .map(move -> move instanceof Move.Reduce reduce ? original(reduce.rule()) : move)
            .distinct()
            .count()
        == 1;
  }

  /** The written grammar's semantics, extended to the copies. */
  public Semantics extend(Semantics written) {
    Map<Nonterminal, JavaType.Kind> primitives = new LinkedHashMap<>(written.primitives());
    for (Nonterminal copy : grammar.nonterminals()) {
      JavaType.Kind kind = primitives.get(grammar.nonterminals().get(copy.original()));
      if (kind != null) {
        primitives.put(copy, kind);
      }
    }
    return new Semantics(
        originals.stream().map(rule -> written.actions().get(rule.index())).toList(),
        primitives,
        written.cursors(),
        written.external(),
        written.layout(),
        written.forks(),
        written.result(),
        written.descriptions().ofCopies(grammar.rules(), originals));
  }
}
