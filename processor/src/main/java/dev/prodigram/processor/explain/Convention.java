package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How tightly the usual languages bind an operator. A suggested table follows it, so that pasting
 * the suggestion does not make {@code 1 + 2 * 3} nine.
 *
 * @param rank greater is tighter
 */
record Convention(int rank, Choices.Fixity fixity) {
  /** From loosest to tightest. {@code ~prefix} and the like stand for operators not listed. */
  private static final List<String> LEVELS =
      List.of(
          "left , ;",
          "prefix ~compound",
          "right = := += -= *= /= %= <-",
          "right ? -> =>",
          "left || or ??",
          "left && and",
          "prefix not",
          "left |",
          "left &",
          "left == != <> === !==",
          "left < <= > >= in is between like instanceof",
          "left << >> >>>",
          "left + -",
          "left * / % div mod",
          "left ~infix",
          "prefix ~prefix (",
          "right ^ **",
          "left ~adjacent",
          "postfix ~postfix",
          "left . ::");

  static Convention of(Operator operator, Lexicon lexicon) {
    String unlisted =
        switch (operator.form()) {
          case PREFIX -> operator.rule().right().size() > 2 ? "~compound" : "~prefix";
          case INFIX -> operator.token().isPresent() ? "~infix" : "~adjacent";
          case POSTFIX -> "~postfix";
        };
    return operator
        .token()
        .flatMap(token -> listed(token, operator.form(), lexicon))
        .or(() -> find(unlisted, operator.form()))
        .orElseThrow();
  }

  static boolean knows(Operator operator, Lexicon lexicon) {
    return operator.token().flatMap(it -> listed(it, operator.form(), lexicon)).isPresent();
  }

  /** Whether the operator's token is one that only negates the word after it. */
  static boolean isNegation(Operator operator, Lexicon lexicon) {
    return operator.token().flatMap(it -> listed(it, Operator.Form.PREFIX, lexicon)).isPresent();
  }

  /** The rank of a level that the user wrote, if it has a well-known operator. */
  static Optional<Integer> rankOf(Choices.Level level, Lexicon lexicon) {
    Operator.Form form = formOf(level.fixity());
    Optional<Convention> listed =
        level.operators().stream().flatMap(it -> listed(it, form, lexicon).stream()).findFirst();
    return listed
        .or(() -> level.operators().isEmpty() ? Optional.empty() : find("~prefix", form))
        .or(() -> find("~postfix", form))
        .map(Convention::rank);
  }

  static Operator.Form formOf(Choices.Fixity fixity) {
    return switch (fixity) {
      case PREFIX -> Operator.Form.PREFIX;
      case POSTFIX -> Operator.Form.POSTFIX;
      case LEFT, RIGHT, NONASSOC -> Operator.Form.INFIX;
    };
  }

  private static Optional<Convention> listed(Terminal token, Operator.Form form, Lexicon lexicon) {
    return lexicon.token(token).spelling() instanceof Lexicon.Literal literal
        ? find(literal.text().toLowerCase(Locale.ROOT), form)
        : Optional.empty();
  }

  private static Optional<Convention> find(String spelling, Operator.Form form) {
    for (int rank = 0; rank < LEVELS.size(); rank++) {
      List<String> words = List.of(LEVELS.get(rank).split(" "));
      Choices.Fixity fixity = Choices.Fixity.valueOf(words.get(0).toUpperCase(Locale.ROOT));
      if (formOf(fixity) == form && words.lastIndexOf(spelling) > 0) {
        return Optional.of(new Convention(rank, fixity));
      }
    }
    return Optional.empty();
  }
}
