package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import java.math.BigInteger;
import java.util.List;

/** The wording of the warnings that a value does not say what its text does. */
final class LossMessages {
  private LossMessages() {}

  static String droppedPart(List<String> texts, Component component) {
    return "`%s` and `%s` give %s the same value, since a label on a group takes only one of its symbols"
            .formatted(texts.get(0), texts.get(1), component.name())
        + "\n  If the rest means nothing, move the label onto that symbol.";
  }

  static String gap(List<String> texts, Component component) {
    return "`%s` and `%s` give %s the same items, so the place of the missing one is lost"
            .formatted(texts.get(0), texts.get(1), component.name())
        + "\n  To refuse the gap, make the item required. To keep it, make each item a record with an Optional component.";
  }

  static String neverNull(List<String> texts, Component component) {
    return "`%s` gives %s an empty list, not null, although it is @Nullable"
            .formatted(texts.get(0), component.name())
        + "\n  Remove @Nullable. To tell an absent list from an empty one, put the list in a record of its own, and make that optional.";
  }

  static String wholeSpan(List<String> texts, List<String> spans, Production production) {
    return "in `%s`, %s all of %s: a Span covers its whole production, whatever its name"
            .formatted(
                texts.get(0),
                String.join(" and ", spans) + (spans.size() == 1 ? " is" : " are each"),
                production.name())
        + "\n  For the span of one component, make that a record with a Span of its own.";
  }

  static String number(List<String> texts, Component component, NumberForms.Misfit misfit) {
    String remedy = "\n  Take the text as a String in a @Token method, and convert it there";
    if (misfit.radix() == 0) {
      return "`%s` always fails: the token allows %s, which does not convert to %s"
              .formatted(texts.get(0), misfit.digits(), component.element())
          + remedy
          + ".";
    }
    return "`%s` gives %s the value %s, not %s, since digits are converted as decimal"
            .formatted(
                texts.get(0),
                component.name(),
                new BigInteger(misfit.digits()),
                new BigInteger(misfit.digits(), misfit.radix()))
        + remedy
        + ", as with Long.parseLong(text, "
        + misfit.radix()
        + ").";
  }
}
