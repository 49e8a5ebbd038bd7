package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.SentencesThrough;
import dev.prodigram.processor.grammar.Loss;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/** Warns of each value that loses part of a real text. */
public final class LossExplainer {
  /** Each trial builds the whole automaton again. */
  private static final int MAX_TRIALS = 5;

  private LossExplainer() {}

  /**
   * Adds the warnings.
   *
   * @param compilesWith whether the grammar still compiles if a production has another notation
   */
  public static void explain(
      List<Loss> losses,
      Automaton automaton,
      LexerPlan plan,
      BiPredicate<Production, String> compilesWith,
      Problems problems) {
    if (losses.isEmpty()) {
      return;
    }
    SentencesThrough sentences = new SentencesThrough(automaton, plan);
    // The instances of a template have the same losses.
    Set<List<Object>> reported = new HashSet<>();
    int trials = 0;
    for (Loss loss : losses) {
      List<String> texts =
          loss.paths().stream()
              .flatMap(path -> sentences.of(loss.production(), path, loss.word()).stream())
              .map(text -> text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t"))
              .toList();
      if (texts.size() < loss.paths().size()
          || !reported.add(
              List.of(loss.production().origin(), loss.wording().apply(List.of("", ""))))) {
        continue;
      }
      String text = loss.wording().apply(texts);
      if (loss.fix().isPresent()
          && trials++ < MAX_TRIALS
          && compilesWith.test(loss.production(), loss.fix().get())) {
        text +=
            "\n  To keep all of it, write: @Production(\""
                + loss.fix().get().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
                + "\")";
      }
      problems.add(new Problem(Code.MISREAD, loss.production().origin(), text));
    }
  }
}
