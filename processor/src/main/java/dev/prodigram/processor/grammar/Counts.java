package dev.prodigram.processor.grammar;

import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes counted lists out in full, so that the parser's states do the counting: {@code a{1,3}} is
 * {@code a (a a?)?}, and {@code a{3,}} is {@code a a a+}.
 */
final class Counts {
  private static final int MAX_SYMBOLS = 1_000;

  private Counts() {}

  static Pattern spellOut(Pattern pattern, Production production) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return new Pattern.Sequence(
          sequence.parts().stream().map(part -> spellOut(part, production)).toList());
    }
    if (pattern instanceof Pattern.Choice choice) {
      return new Pattern.Choice(
          choice.parts().stream().map(part -> spellOut(part, production)).toList());
    }
    if (pattern instanceof Pattern.AnyOrder anyOrder) {
      return new Pattern.AnyOrder(
          anyOrder.parts().stream().map(part -> spellOut(part, production)).toList());
    }
    if (pattern instanceof Pattern.Inlined inlined) {
      return new Pattern.Inlined(inlined.constant(), spellOut(inlined.body(), production));
    }
    return pattern instanceof Pattern.Repeat repeat
        ? copies(
            spellOut(repeat.body(), production),
            spellOut(repeat.separator(), production),
            repeat.count(),
            production)
        : pattern;
  }

  private static Pattern copies(
      Pattern body, Pattern separator, Term.Count count, Production production) {
    Pattern next = new Pattern.Sequence(List.of(separator, body));
    int copies = count.most().orElse(count.least());
    if (copies > 1 && copies * Pattern.leaves(next).count() > MAX_SYMBOLS) {
      throw new Mistake(Code.TOO_LARGE, production.origin(), Messages.countTooLarge(MAX_SYMBOLS));
    }
    List<Pattern> parts = new ArrayList<>();
    for (int i = 1; i < count.least(); i++) {
      parts.addAll(List.of(body, separator));
    }
    if (count.most().isEmpty()) {
      parts.add(new Pattern.Repeat(body, separator, Term.Count.ANY));
      return parts.size() == 1 ? parts.get(0) : new Pattern.Sequence(parts);
    }
    Pattern rest = Pattern.NOTHING;
    for (int i = count.least(); i < copies; i++) {
      rest =
          new Pattern.Choice(List.of(new Pattern.Sequence(List.of(next, rest)), Pattern.NOTHING));
    }
    parts.addAll(List.of(body, rest));
    return new Pattern.Sequence(parts);
  }
}
