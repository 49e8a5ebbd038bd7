package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The spelled tokens of a lexicon, each as automata, and their ranks. */
final class Spellings {
  private final Lexicon lexicon;
  private final List<Terminal> ranking;
  private final List<LexerPlan.LiteralNode> nodes;
  private final Dfa trie;
  private final int[] ranks;
  private final Map<Terminal, Regex> literalRegexes = new HashMap<>();
  private final Map<Terminal, CodePoints> firsts = new HashMap<>();

  Spellings(Lexicon lexicon, List<Terminal> ranking, List<LexerPlan.LiteralNode> nodes) {
    this.lexicon = lexicon;
    this.ranking = ranking;
    this.nodes = nodes;
    this.trie =
        new Dfa(nodes.stream().map(n -> new Dfa.State(!n.ending().isEmpty(), n.edges())).toList());
    this.ranks = new int[lexicon.tokens().size()];
    for (int rank = 0; rank < ranking.size(); rank++) {
      ranks[ranking.get(rank).index()] = rank;
    }
  }

  Spellings(LexerPlan plan) {
    this(plan.lexicon(), plan.ranking(), plan.literals());
  }

  Lexicon lexicon() {
    return lexicon;
  }

  /** The spelled tokens, in ranking order. */
  List<Terminal> all() {
    return ranking;
  }

  /** The tokens that a regex spells, in ranking order. */
  List<Terminal> regexTokens() {
    return ranking.stream().filter(token -> !isLiteral(token)).toList();
  }

  boolean isLiteral(Terminal token) {
    return lexicon.token(token).spelling() instanceof Lexicon.Literal;
  }

  /** Whether the first token wins a tie with the second. */
  boolean outranks(Terminal first, Terminal second) {
    return ranks[first.index()] < ranks[second.index()];
  }

  /** The regex of a spelled token, even of a literal. */
  Regex regex(Terminal token) {
    Lexicon.Spelling spelling = lexicon.token(token).spelling();
    if (spelling instanceof Lexicon.Literal literal) {
      return literalRegexes.computeIfAbsent(
          token, key -> Regex.literal(literal.text(), literal.ignoreCase()));
    }
    return ((Lexicon.Pattern) spelling).regex();
  }

  /** The code points with which a token can start; none if it is not spelled. */
  CodePoints firsts(Terminal token) {
    return firsts.computeIfAbsent(
        token,
        key ->
            lexicon.token(token).spelling() instanceof Lexicon.Unspelled
                ? CodePoints.NONE
                : regex(token).firsts());
  }

  /** The automaton of all literals. Unlike a regex's, it is not minimal. */
  Dfa trie() {
    return trie;
  }

  /** The literals that end at a state of the trie, which may be dead. */
  List<Terminal> literalsAt(int state) {
    return state == Dfa.DEAD ? List.of() : nodes.get(state).ending();
  }

  /** Whether the text that leads to a state of the trie is one that a token never matches. */
  boolean isReserved(Terminal token, int state) {
    return literalsAt(state).stream().anyMatch(lexicon.token(token).reserved()::contains);
  }

  boolean isReserved(Terminal token, String text) {
    return isReserved(token, text.codePoints().reduce(0, trie::step));
  }
}
