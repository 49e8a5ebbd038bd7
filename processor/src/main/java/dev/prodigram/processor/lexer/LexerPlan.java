package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.Rewrites;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How to choose among the tokens that match at one point. Each regex keeps its own automaton and
 * all literals share one, so any set of acceptable tokens can be lexed with no product of automata.
 *
 * @param ranking every spelled token; of two matches of one length the earlier wins
 * @param literals recognizes all literals at once; the first node is the start
 * @param boundaries for a keyword, the code points that it does not match before
 * @param commentBoundaries the same for a comment that opens with a word
 * @param claims for a token, the first code points at which it beats longer skipped text
 * @param yields for a name, the comments that open with a word, and so beat it in a tie
 * @param lineStarters those of the claiming tokens that are looked for among the comment lines that
 *     {@code @Indentation} passes over
 * @param peers for a token, those of a lower rank that it can tie with, where nothing is declared;
 *     only rival readings of a fork can take the two
 * @param shadowing the tokens whose match can beat that of another token or of skipped text, so
 *     that it matters whether they are really acceptable
 */
public record LexerPlan(
    Lexicon lexicon,
    List<Terminal> ranking,
    List<LiteralNode> literals,
    Map<Terminal, CodePoints> boundaries,
    Map<Lexicon.Comment, CodePoints> commentBoundaries,
    Map<Terminal, CodePoints> claims,
    Map<Terminal, Set<Lexicon.Skip>> yields,
    Set<Terminal> lineStarters,
    Map<Terminal, Set<Terminal>> peers,
    Set<Terminal> shadowing) {
  /** The same plan with other skipped text, for trying a fix. */
  public LexerPlan withSkips(List<Lexicon.Skip> skips) {
    return new LexerPlan(
        new Lexicon(lexicon.tokens(), skips),
        ranking,
        literals,
        boundaries,
        commentBoundaries,
        claims,
        yields,
        lineStarters,
        peers,
        shadowing);
  }

  /** The regex of a spelled token, even of a literal, with its boundary built in. */
  public Regex regex(Terminal token) {
    Lexicon.Spelling spelling = lexicon.token(token).spelling();
    Regex regex =
        spelling instanceof Lexicon.Literal literal
            ? Regex.literal(literal.text(), literal.ignoreCase())
            : ((Lexicon.Pattern) spelling).regex();
    CodePoints boundary = boundaries.get(token);
    return boundary == null ? regex : Rewrites.endingWords(regex, boundary);
  }

  /** A node of the literals' automaton, with the literals that end at it in ranking order. */
  public record LiteralNode(List<Terminal> ending, List<Dfa.Edge> edges) {}
}
