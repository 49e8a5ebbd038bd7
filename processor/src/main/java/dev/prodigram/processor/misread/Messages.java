package dev.prodigram.processor.misread;

import static dev.prodigram.processor.lexer.Wording.example;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.lexer.Opening;
import dev.prodigram.processor.lexer.Wording;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Edit;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import java.util.Optional;

/** The wording of the warnings about lexing. */
final class Messages {
  private Messages() {}

  static Problem idleRepeat(
      String name, Origin origin, IdleRepeats.Finding finding, Optional<Edit> edit) {
    String taken = finding.text().substring(0, finding.regex().matchLength(finding.text(), 0));
    String text =
        "%s takes only %s of %s, because nothing after its lazy %s makes that go on"
            .formatted(name, example(taken), example(finding.text()), finding.repeat());
    return Advice.rewrite(finding.greedy(), edit)
        .addTo(new Problem(Code.MISREAD, origin, text), "To take all it can")
        .withLine("A regex cannot see the next token. To stop before one, look ahead: .+?(?=;)");
  }

  static Problem swallowedToken(
      Lexicon.Token token, Opening opening, Draft draft, String word, Optional<Advice> advice) {
    String text =
        "in %s, %s opens a comment, so %s is not read as %s"
            .formatted(
                example(draft.text()),
                example(word.substring(0, opening.text().length())),
                example(word),
                Wording.name(token));
    return advised(new Problem(Code.MISREAD, token.origin(), text), "To read the token", advice)
        .withLine("If a comment is meant there, keep the token from beginning like one.");
  }

  static Problem swallowedBreak(Opening opening, Draft draft, Optional<Advice> advice) {
    String text =
        "in %s, the comment takes the line break, which the grammar needs as a token"
            .formatted(example(draft.text()));
    Problem problem = new Problem(Code.MISREAD, opening.skip().origin(), text);
    return advice.isPresent()
        ? advice.get().addTo(problem, "To keep the lines apart")
        : problem.withLine("End the comment before the line break, as #.* does.");
  }

  static Problem emptyToken(Lexicon.Token token, Draft draft, Optional<Advice> advice) {
    String text =
        "in %s, %s is not empty at the end of the first line, but takes text of the next"
            .formatted(example(draft.text()), Wording.name(token));
    return advised(
            new Problem(Code.MISREAD, token.origin(), text), "To keep it on its line", advice)
        .withLine("A token for the line break after it, such as '\\n', also ends it there.");
  }

  private static Problem advised(Problem problem, String purpose, Optional<Advice> advice) {
    return advice.map(it -> it.addTo(problem, purpose)).orElse(problem);
  }

  static String name(Lexicon.Space space) {
    return "the skipped " + inJava(space.regex().source());
  }

  /** A text as a Java string. */
  static String inJava(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}
