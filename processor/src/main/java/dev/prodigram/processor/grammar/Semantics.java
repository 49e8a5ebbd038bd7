package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.JavaType;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * How a grammar's rules build values.
 *
 * @param actions one for each rule, at the rule's index
 * @param primitives the nonterminals whose values are kept unboxed
 * @param cursors the methods of the tokens that read on by themselves, by terminal index; skipped
 *     text is numbered on from the last terminal
 * @param result what {@code parse} returns
 */
public record Semantics(
    List<Action> actions,
    Map<Nonterminal, JavaType.Kind> primitives,
    SortedMap<Integer, Action.Build> cursors,
    JavaType result) {}
