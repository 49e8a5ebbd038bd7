package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.CodePoints;
import java.util.Collection;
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
        (a, b) -> canMeet.test(a, b) ? Optional.of(new Meeting.Somewhere()) : Optional.empty(),
        problems);
  }

  /** The same, with errors that say where the two tokens meet. */
  public static LexerPlan planWithPlaces(
      Lexicon lexicon,
      BiFunction<Terminal, Terminal, Optional<Meeting>> meetings,
      Problems problems) {
    List<Terminal> ranking = Ranking.of(lexicon);
    List<LexerPlan.LiteralNode> nodes = LiteralTrie.build(lexicon);
    Spellings spellings = new Spellings(lexicon, ranking, nodes);
    Map<Terminal, CodePoints> boundaries = Boundaries.of(spellings);
    Set<Terminal> shadowing = new Shadowing(spellings, boundaries).tokens();
    new OverlapCheck(spellings, meetings, problems).run();
    return new LexerPlan(lexicon, ranking, nodes, boundaries, shadowing);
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
