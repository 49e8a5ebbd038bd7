package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import java.util.List;

/**
 * A parser's states; the first is the start.
 *
 * <p>States are merged, so one may reduce on a token that cannot follow in every context. Such a
 * token is never shifted. A token is acceptable just when the reductions it causes end in a shift.
 */
public record Automaton(Grammar grammar, List<State> states, List<Conflict> conflicts) {}
