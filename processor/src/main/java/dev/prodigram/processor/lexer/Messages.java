package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The wording of all that is reported about tokens. */
final class Messages {
  /** Why a text goes elsewhere. */
  enum Reason {
    LITERAL("A literal beats a regex, so let the regex match more, or remove it."),
    OVER("Give `over` to the narrower token instead, or remove this one."),
    COMMENT("The comment is longer, so it wins. Change the token or the @Comment.");

    private final String advice;

    Reason(String advice) {
      this.advice = advice;
    }
  }

  /** What gets a text that a token matches: a token by its name, or a comment by its opening. */
  record Taker(String name, Reason reason) {}

  private static final int MAX_LISTED = 8;
  private static final String NEW_LINE = "\n  ";

  private Messages() {}

  /** One error for overlaps that have a token in common. */
  static Problem overlap(List<Overlap> overlaps) {
    Overlap first = overlaps.get(0);
    List<String> lines = new ArrayList<>();
    lines.add(tie(first) + ", and either can come " + place(first.meeting()));
    lines.add(fix(first));
    for (Overlap other : overlaps.subList(1, Math.min(overlaps.size(), MAX_LISTED))) {
      lines.add("Likewise, " + tie(other) + ".");
      lines.add(fix(other));
    }
    if (overlaps.size() > MAX_LISTED) {
      lines.add("There are " + (overlaps.size() - MAX_LISTED) + " more like these.");
    }
    return new Problem(Code.TOKEN_OVERLAP, first.later().origin(), String.join(NEW_LINE, lines));
  }

  static Problem tooLargeToCompare(Lexicon.Token earlier, Lexicon.Token later) {
    String text =
        "%s and %s are too large to check for a text that both match"
            .formatted(name(earlier), name(later));
    String fix = "Use smaller counts, or say which wins. " + choose(later, earlier);
    return new Problem(Code.TOO_LARGE, later.origin(), text + NEW_LINE + fix);
  }

  static Problem neverWins(Lexicon.Token token, List<Taker> takers) {
    String others =
        takers.stream().limit(MAX_LISTED).map(Messages::name).collect(Collectors.joining(" or "));
    String text =
        "%s is never read, because each text that it matches goes to %s%s"
            .formatted(name(token), others, takers.size() > MAX_LISTED ? " or another token" : "");
    return new Problem(
        Code.UNUSED, token.origin(), text + NEW_LINE + takers.get(0).reason().advice);
  }

  static Problem cursorTie(Lexicon.Token cursor, Lexicon.Token other, String text, boolean wins) {
    String first =
        "%s matches %s, and so does %s if its cursor stops there; %s then wins only by the order of the source"
            .formatted(
                name(other), Wording.example(text), name(cursor), name(wins ? cursor : other));
    return new Problem(Code.MISREAD, cursor.origin(), first + NEW_LINE + choose(other, cursor));
  }

  private static String tie(Overlap overlap) {
    return "%s and %s both match %s"
        .formatted(name(overlap.earlier()), name(overlap.later()), Wording.example(overlap.text()));
  }

  private static String place(Meeting meeting) {
    if (meeting instanceof Meeting.After it) {
      return "after %s in %s".formatted(it.token().name(), it.production().name());
    }
    return meeting instanceof Meeting.AtStart ? "at the start" : "at the same point";
  }

  private static String fix(Overlap overlap) {
    if (overlap.meeting() instanceof Meeting.InDoubt it) {
      return "They meet while the parser looks ahead to see whether %s has ended."
              .formatted(it.production().name())
          + NEW_LINE
          + "A tie is settled for all readings alike, so `over` would rule one out. Use one token in both.";
    }
    return overlap.later().spelling() instanceof Lexicon.Literal
        ? "Write the same literal in both places: %s or %s"
            .formatted(name(overlap.earlier()), name(overlap.later()))
        : choose(overlap.winner(), overlap.loser());
  }

  private static String choose(Lexicon.Token winner, Lexicon.Token loser) {
    String start = "To choose " + name(winner) + ", ";
    String over = "over = \"" + (loser.declared() ? name(loser) : "OTHER") + "\"";
    if (!loser.declared()) {
      start += "declare " + name(loser) + " as a @Token constant, say OTHER, and ";
    }
    return winner.declared()
        ? start + "add to the @Token of " + name(winner) + ": " + over
        : start + "declare " + name(winner) + " as a constant with @Token(" + over + ")";
  }

  static String name(Lexicon.Token token) {
    return Wording.name(token);
  }

  private static String name(Taker taker) {
    return taker.reason() == Reason.COMMENT
        ? "the comment that opens with "
            + Wording.example(taker.name())
            + " (unless that is never closed)"
        : taker.name();
  }
}
