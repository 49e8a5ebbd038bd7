package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.problem.Edit;
import dev.prodigram.processor.problem.Fix;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Range;
import java.util.List;
import java.util.Optional;

/** A fix, as the end of a sentence and, where it is one, as an edit. */
record Advice(String action, Optional<Edit> edit) {
  static Advice noSkip(Production production) {
    return new Advice(
        "add to " + production.name() + ": @NoSkip",
        Optional.of(new Edit.Annotate(production.origin(), "NoSkip", "", false)));
  }

  static Advice rewrite(RegexEdit change, Optional<Edit> edit) {
    return new Advice("change the regex to " + Messages.inJava(change.result().source()), edit);
  }

  static Advice spaceAfter(Lexicon.Comment comment) {
    int end = comment.open().length();
    return new Advice(
        "open comments with " + Messages.inJava(comment.open() + " "),
        Optional.of(new Edit.Replace(comment.origin(), new Range(comment.open(), end, end), " ")));
  }

  static Advice noClose(Lexicon.Comment comment) {
    Range close = new Range(comment.close(), 0, comment.close().length());
    return new Advice(
        "leave `close` empty, so that the comment ends before the break",
        Optional.of(new Edit.Replace(comment.origin(), close, "")));
  }

  /** The problem with this fix, in a line that begins with its purpose. */
  Problem addTo(Problem problem, String purpose) {
    String title = Character.toUpperCase(action.charAt(0)) + action.substring(1);
    return problem
        .withLine(purpose + ", " + action)
        .fixedBy(edit.stream().map(it -> new Fix(title, List.of(it))).toList());
  }
}
