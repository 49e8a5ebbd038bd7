package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One state of an automaton. Its maps iterate in the order of their symbols' indices.
 *
 * @param kernel empty in the start state; the augmented start rule is left out
 * @param moves after the declared choices; more than one is a conflict, and none is left out
 * @param forced the rule to reduce without a look at the next token, if that is the state's only
 *     move and no declared choice made a token an error here
 * @param glued the tokens that, if they continue one of the kernel's items, must follow with
 *     nothing skipped
 */
public record State(
    int index,
    List<Item> kernel,
    Map<Terminal, List<Move>> moves,
    Map<Nonterminal, Integer> gotos,
    Optional<Rule> forced,
    Set<Terminal> glued) {}
