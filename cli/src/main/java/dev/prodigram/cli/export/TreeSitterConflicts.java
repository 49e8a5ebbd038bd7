package dev.prodigram.cli.export;

import dev.prodigram.cli.explain.Sets;
import dev.prodigram.cli.export.TreeSitterRules.Body;
import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.TooLargeException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the sets of rules for tree-sitter's {@code conflicts}. It follows several readings at once
 * only where that list has exactly the rules that are under way, and refuses any other conflict.
 */
final class TreeSitterConflicts {
  private final TreeSitterExpansion expansion;
  private final Automaton automaton;
  private final List<Set<Integer>> predecessors;
  private final Set<Set<Nonterminal>> found = new LinkedHashSet<>();

  private TreeSitterConflicts(TreeSitterExpansion expansion, Automaton automaton) {
    this.expansion = expansion;
    this.automaton = automaton;
    this.predecessors = automaton.predecessors();
  }

  /** The sets, or nothing if the grammar is too large to find them. */
  static Optional<Set<Set<Nonterminal>>> of(Grammar grammar, TreeSitterRules rules) {
    var expansion = new TreeSitterExpansion(grammar, rules);
    try {
      return expansion
          .grammar()
          .map(plain -> new TreeSitterConflicts(expansion, AutomatonBuilder.build(plain)).find());
    } catch (TooLargeException refusal) {
      return Optional.empty();
    }
  }

  private Set<Set<Nonterminal>> find() {
    Sets sets = new Sets(automaton.grammar());
    for (Conflict conflict : automaton.conflicts()) {
      List<Rule> ending = Disagreement.reduced(conflict.moves());
      List<Rule> going =
          automaton.states().get(conflict.state()).kernel().stream()
              .filter(
                  item ->
                      sets.first(item.rule(), item.dot(), new BitSet())
                          .get(conflict.lookahead().index()))
              .map(Item::rule)
              .toList();
      Set<Nonterminal> rivals = new LinkedHashSet<>();
      unsettled(ending, going).forEach(rule -> rivals.add(rule.left()));
      // A repeat is ambiguous on purpose, so that its tree can be balanced.
      if (rivals.size() > 1 || rivals.stream().anyMatch(it -> !it.isHelper() || going.isEmpty())) {
        addWithParents(conflict.state(), rivals, new HashSet<>());
      }
    }
    return found;
  }

  /** The rules that tree-sitter names for a conflict, or none if its precedence leaves one move. */
  private List<Rule> unsettled(List<Rule> ending, List<Rule> going) {
    int level = ending.stream().mapToInt(it -> source(it).level()).max().orElse(0);
    List<Body> best = ending.stream().map(this::source).filter(it -> it.level() == level).toList();
    boolean isTighter = going.stream().anyMatch(it -> source(it).level() > level);
    boolean isLooser = going.stream().anyMatch(it -> source(it).level() < level);
    boolean isTie = !isTighter && !isLooser;
    if (going.isEmpty()
        || (isLooser && !isTighter)
        || (isTie && allGroup(best, Choices.Fixity.LEFT))) {
      return best.size() > 1 ? ending : List.of();
    }
    if ((isTighter && !isLooser) || (isTie && allGroup(best, Choices.Fixity.RIGHT))) {
      return List.of();
    }
    return Stream.concat(ending.stream(), going.stream()).toList();
  }

  private static boolean allGroup(List<Body> bodies, Choices.Fixity grouping) {
    return bodies.stream().allMatch(body -> body.grouping() == grouping);
  }

  private Body source(Rule rule) {
    return expansion.sources.get(rule.index());
  }

  /**
   * A repeat stands for the rules that expected it in the last state that did, so this walks back
   * along every path. It goes no further than the repeat's own rule is long.
   */
  private void addWithParents(int state, Set<Nonterminal> rivals, Set<List<Object>> seen) {
    Set<Nonterminal> named = new TreeSet<>(Comparator.comparingInt(Nonterminal::index));
    for (Nonterminal rival : rivals) {
      Integer after = rival.isHelper() ? automaton.states().get(state).gotos().get(rival) : null;
      if (after == null) {
        named.add(rival);
      } else {
        automaton.states().get(after).kernel().stream()
            .map(item -> item.rule().left())
            .filter(parent -> !parent.isHelper())
            .forEach(named::add);
      }
    }
    if (named.stream().noneMatch(Nonterminal::isHelper)) {
      found.add(
          named.stream()
              .map(expansion.exported::get)
              .collect(Collectors.toCollection(LinkedHashSet::new)));
      return;
    }
    for (int earlier : predecessors.get(state)) {
      if (seen.add(List.of(earlier, named))) {
        addWithParents(earlier, named, seen);
      }
    }
  }
}
