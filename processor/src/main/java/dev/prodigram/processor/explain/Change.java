package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An edit to the declared choices, as the grammar sees it. */
sealed interface Change {
  /** The grammar's choices after the edit. */
  default Choices applyTo(Grammar grammar) {
    return grammar.choices();
  }

  /** All productions that an annotation on this one's declaration would cover. */
  static List<Production> declaredWith(Production production, Grammar grammar) {
    return grammar.rules().stream()
        .flatMap(rule -> rule.owners().stream())
        .filter(other -> other.kind() != Production.Kind.TOKEN)
        .filter(other -> other.origin().declaration().equals(production.origin().declaration()))
        .distinct()
        .toList();
  }

  /** A {@code @Precedence} that is new, or that replaces {@code old}. */
  record Rank(Optional<Choices.Table> old, Choices.Table table) implements Change {
    @Override
    public Choices applyTo(Grammar grammar) {
      List<Choices.Table> tables = new ArrayList<>(grammar.choices().tables());
      old.ifPresentOrElse(it -> tables.set(tables.indexOf(it), table), () -> tables.add(table));
      return new Choices(tables, grammar.choices().preferred());
    }
  }

  /**
   * A {@code @Prefer} on the production's declaration.
   *
   * @param tokens all that the annotation is to list
   */
  record Prefer(Production production, List<Terminal> tokens, boolean replaces) implements Change {
    @Override
    public Choices applyTo(Grammar grammar) {
      Map<Production, Set<Terminal>> preferred = new LinkedHashMap<>(grammar.choices().preferred());
      declaredWith(production, grammar)
          .forEach(other -> preferred.put(other, new LinkedHashSet<>(tokens)));
      return new Choices(grammar.choices().tables(), preferred);
    }
  }

  /** A {@code @Fork} on the production's declaration. */
  record Fork(Production production, int priority, boolean replaces) implements Change {}
}
