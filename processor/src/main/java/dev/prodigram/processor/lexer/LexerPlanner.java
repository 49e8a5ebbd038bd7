package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.CodePoints;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** Decides how ties between tokens are broken, and reports the ties that nothing breaks. */
public final class LexerPlanner {
  private LexerPlanner() {}

  /**
   * Plans the lexer, which is usable even if there are problems.
   *
   * @param canMeet whether two tokens are both acceptable at some point of some parse; asked only
   *     of tokens that share a text
   */
  public static LexerPlan plan(
      Lexicon lexicon, BiPredicate<Terminal, Terminal> canMeet, Problems problems) {
    return planWithPlaces(
        lexicon,
        Neighbours.UNKNOWN,
        (a, b) -> canMeet.test(a, b) ? Optional.of(new Meeting.Somewhere()) : Optional.empty(),
        problems);
  }

  /** The same, with errors that say where the two tokens meet. */
  public static LexerPlan planWithPlaces(
      Lexicon lexicon,
      Neighbours neighbours,
      BiFunction<Terminal, Terminal, Optional<Meeting>> meetings,
      Problems problems) {
    List<Terminal> ranking = Ranking.of(lexicon);
    List<LexerPlan.LiteralNode> nodes = LiteralTrie.build(lexicon);
    Spellings spellings = new Spellings(lexicon, ranking, nodes);
    Boundaries finder = new Boundaries(spellings, neighbours);
    Map<Terminal, CodePoints> boundaries = new LinkedHashMap<>(finder.ofTokens());
    Map<Lexicon.Comment, CodePoints> commentBoundaries = new LinkedHashMap<>();
    for (Lexicon.Skip skip : lexicon.skips()) {
      if (skip instanceof Lexicon.Comment comment && !finder.of(comment).isEmpty()) {
        commentBoundaries.put(comment, finder.of(comment));
      }
    }
    Map<Terminal, CodePoints> claims = Claims.of(spellings, neighbours);
    Set<Terminal> lineStarters = new LinkedHashSet<>();
    claims.forEach(
        (token, claimed) -> {
          if (spellings.firsts(token).meets(claimed) && !lexicon.token(token).hasCursor()) {
            finder
                .againstAComment(token, claimed)
                .ifPresent(word -> boundaries.merge(token, word, CodePoints::union));
            lineStarters.add(token);
          }
        });
    lineStarters.retainAll(neighbours.lineStarters());
    Set<Terminal> shadowing = new LinkedHashSet<>(new Shadowing(spellings, boundaries).tokens());
    shadowing.addAll(claims.keySet());
    Map<Terminal, Set<Terminal>> peers = new OverlapCheck(spellings, meetings, problems).run();
    if (!problems.hasErrors()) {
      CursorTies.report(spellings, (a, b) -> meetings.apply(a, b).isPresent(), problems);
    }
    return new LexerPlan(
        lexicon,
        ranking,
        nodes,
        boundaries,
        commentBoundaries,
        claims,
        Claims.yields(spellings),
        lineStarters,
        peers,
        shadowing);
  }

  /**
   * Warns of each token that can never win. It says nothing once there are errors, since an overlap
   * leaves the winner open.
   *
   * @param contexts the sets of tokens that are acceptable together
   * @param unskipped the tokens that can come somewhere with no skipping before them
   */
  public static void findLosers(
      LexerPlan plan,
      Collection<Set<Terminal>> contexts,
      Set<Terminal> unskipped,
      Problems problems) {
    if (!problems.hasErrors()) {
      new LoserCheck(plan, contexts, unskipped).run(problems);
    }
  }
}
