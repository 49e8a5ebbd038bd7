package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How to choose among the tokens that match at one point. Each regex keeps its own automaton and
 * all literals share one, so any set of acceptable tokens can be lexed with no product of automata.
 *
 * @param ranking every spelled token; of two matches of one length the earlier wins
 * @param literals recognizes all literals at once; the first node is the start
 * @param boundaries for a literal that is a keyword, the code points that it does not match before
 * @param shadowing the tokens whose match can beat that of another token or of skipped text, so
 *     that it matters whether they are really acceptable
 */
public record LexerPlan(
    Lexicon lexicon,
    List<Terminal> ranking,
    List<LiteralNode> literals,
    Map<Terminal, CodePoints> boundaries,
    Set<Terminal> shadowing) {
  /** A node of the literals' automaton, with the literals that end at it in ranking order. */
  public record LiteralNode(List<Terminal> ending, List<Dfa.Edge> edges) {}
}
