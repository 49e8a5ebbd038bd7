package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.JavaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/**
 * What a grammar does at run time, beyond recognizing text.
 *
 * @param actions one for each rule, at the rule's index
 * @param primitives the nonterminals whose values are kept unboxed
 * @param cursors the methods of the tokens that read on by themselves, by terminal index; skipped
 *     text is numbered on from the last terminal
 * @param external the tokens that only the user's own lexer supplies
 * @param forks the priority of each production that has a {@code @Fork}
 * @param result what {@code parse} returns
 */
public record Semantics(
    List<Action> actions,
    Map<Nonterminal, JavaType.Kind> primitives,
    SortedMap<Integer, Action.Build> cursors,
    Set<Terminal> external,
    Optional<Layout> layout,
    Map<Production, Integer> forks,
    JavaType result,
    Descriptions descriptions) {
  /**
   * What the rule adds to the weight of a reading. A production counts once, not for its helpers.
   */
  public int priority(Rule rule) {
    return rule.left().isHelper() ? 0 : forks.getOrDefault(rule.production(), 0);
  }
}
