package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Production;
import java.util.List;

/**
 * A place where precedence takes a token for an operator, though it may serve something else, as
 * the last bar does in {@code | a || b |}.
 *
 * @param states the top of a stack on which that happens, lowest first
 * @param operator a production that gets the token
 * @param loser the place in a rule that goes without it
 */
public record Capture(
    Overruling overruling, List<Integer> states, Production operator, Item loser) {}
