package dev.prodigram.processor.emit;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.SkipSets;
import dev.prodigram.processor.lr.SkipAutomaton;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes what the runtime's {@code SkipTable} reads. */
final class SkipEncoder {
  private SkipEncoder() {}

  static void write(Blueprint blueprint, SkipAutomaton automaton, Packer out) {
    Lexicon lexicon = blueprint.grammar().lexicon();
    SkipSets sets = lexicon.skipSets();
    List<Lexicon.Skip> all = lexicon.allSkips();
    out.each(
        sets.sets(),
        set -> {
          out.rising(set.stream().map(it -> lexicon.tokens().size() + all.indexOf(it)).toList());
          out.rising(blanks(blueprint, set));
        });
    out.array(blueprint.grammar().rules().stream().map(rule -> sets.within(rule, -1) + 1).toList());
    List<Integer> candidates = automaton.candidates();
    out.array(candidates);
    for (int state = 0; state < candidates.size(); state++) {
      Map<Integer, Integer> gaps = automaton.gaps(state);
      int usual =
          gaps.values().stream()
              .distinct()
              .max(Comparator.comparingInt(set -> Collections.frequency(gaps.values(), set)))
              .orElse(0);
      out.number(usual);
      out.array(
          gaps.entrySet().stream()
              .filter(gap -> gap.getValue() != usual)
              .flatMap(gap -> Stream.of(gap.getKey(), gap.getValue()))
              .toList());
    }
  }

  /** Skipped text with a cursor is known by its place in the grammar's own set. */
  private static List<Integer> blanks(Blueprint blueprint, List<Lexicon.Skip> set) {
    int terminals = blueprint.grammar().terminals().size();
    return blueprint.semantics().cursors().tailMap(terminals).isEmpty()
        ? Blanks.of(
            new Blueprint(
                blueprint.automaton(), blueprint.plan().withSkips(set), blueprint.semantics()))
        : List.of();
  }
}
