package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.SkipSets;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.SkipAutomaton;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;

/** Reports a {@code @Skip} that would have to apply before the parser can know that it does. */
public final class SkipCheck {
  private SkipCheck() {}

  public static void run(Automaton automaton, Problems problems) {
    SkipSets sets = automaton.grammar().lexicon().skipSets();
    if (!sets.isEmpty()) {
      new SkipAutomaton(automaton)
          .doubt()
          .ifPresent(
              doubt ->
                  problems.add(
                      new Problem(
                          Code.CONFLICT,
                          sets.of(doubt.skipping()).orElseThrow().origin(),
                          message(doubt))));
    }
  }

  private static String message(SkipAutomaton.Doubt doubt) {
    Rule skipping = doubt.skipping();
    String name = skipping.production().name();
    String holder = doubt.item().rule().production().name();
    return """
        the parser cannot know in time whether the @Skip of %1$s applies
        It must read the gap before %2$s in %3$s, and only later text shows whether that lies within %1$s.
        A @Skip covers all of a production, so it belongs on one that is known from its first token, \
        such as a part in brackets. Productions that begin alike need the same @Skip."""
        .formatted(name, doubt.token().name(), holder);
  }
}
