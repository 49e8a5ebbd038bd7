package dev.prodigram.processor.misread;

import dev.prodigram.processor.problem.Edit;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Range;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.Optional;

/** A change to a part of a regex's source, and the regex that it gives. */
record RegexEdit(Range range, String text, Regex result) {
  /** None if the result is no regex. */
  static Optional<RegexEdit> of(Regex regex, int from, int to, String text) {
    String source = regex.source();
    try {
      String changed = source.substring(0, from) + text + source.substring(to);
      Regex result = RegexCompiler.compile(changed, regex.ignoreCase());
      return Optional.of(new RegexEdit(new Range(source, from, to), text, result));
    } catch (RegexException malformed) {
      return Optional.empty();
    }
  }

  /** The edit of an annotation whose string is the regex. */
  Edit in(Origin origin) {
    return new Edit.Replace(origin, range, text);
  }

  /** The edit of a production that holds the regex, if its notation spells that as it is. */
  Optional<Edit> in(Origin origin, String notation) {
    int start = notation.indexOf("/" + range.string() + "/") + 1;
    Range part = new Range(notation, start + range.from(), start + range.to());
    return start == 0 ? Optional.empty() : Optional.of(new Edit.Replace(origin, part, text));
  }
}
