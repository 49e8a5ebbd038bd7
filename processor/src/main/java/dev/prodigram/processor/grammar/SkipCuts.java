package dev.prodigram.processor.grammar;

import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.Rewrites;
import java.util.List;

/** Cuts skipped text short where it would run over the start of a token, such as a line break. */
final class SkipCuts {
  private final List<Lexicon.Skip> skips;

  /** What can begin a token, other than one of free text, which would take white space too. */
  private final CodePoints starts;

  SkipCuts(List<Lexicon.Token> tokens, List<Lexicon.Skip> skips) {
    this.skips = skips;
    this.starts = tokens.stream().map(SkipCuts::starts).reduce(CodePoints.NONE, CodePoints::union);
  }

  private static CodePoints starts(Lexicon.Token token) {
    if (token.spelling() instanceof Lexicon.Literal literal) {
      return CodePoints.of(literal.text().codePointAt(0));
    } else if (token.spelling() instanceof Lexicon.Pattern pattern) {
      return CodePoints.of(
          pattern.regex().branches().stream()
              .flatMap(branch -> branch.body().states().get(0).edges().stream())
              .filter(edge -> !edge.label().meets(CodePoints.ASCII_LETTERS))
              .flatMap(edge -> edge.label().ranges().stream())
              .toList());
    }
    return Layout.NAMES.contains(token.terminal().name()) ? CodePoints.of('\n') : CodePoints.NONE;
  }

  Lexicon.Skip cut(Lexicon.Skip skip) {
    if (skip instanceof Lexicon.Space space) {
      Regex round = Rewrites.oneRound(space.regex());
      boolean hidesBreak = starts.contains('\n') && round.matchLength("\n", 0) == 1;
      Regex piece = hidesBreak ? Rewrites.blanksOneByOne(round) : round;
      return round.firsts().meets(starts)
          ? new Lexicon.Space(space.name(), piece, space.origin())
          : skip;
    }
    Lexicon.Comment comment = (Lexicon.Comment) skip;
    // The break that closes such a comment is then a token where one can come, and else skipped.
    return comment.close().equals("\n")
            && !comment.nested()
            && starts.contains('\n')
            && skipsBreak()
        ? new Lexicon.Comment(comment.open(), "", false, comment.ignoreCase(), comment.origin())
        : skip;
  }

  private boolean skipsBreak() {
    return skips.stream()
        .anyMatch(
            skip ->
                skip instanceof Lexicon.Space space
                    && space.regex().matchLength("\n", 0) == 1
                    && space.regex().matchLength("\r", 0) == 1);
  }
}
