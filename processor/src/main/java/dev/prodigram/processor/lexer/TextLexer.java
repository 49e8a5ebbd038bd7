package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Lexes a text while the grammar is compiled, by the rules that the generated lexer follows. It
 * runs no user code, so a token with a cursor matches what its regex does.
 */
public final class TextLexer {
  /** A token, from the char at {@code start} to the one before {@code end}. */
  public record Match(Terminal token, int start, int end) {}

  private static final int UNCLOSED = Integer.MAX_VALUE;

  private final LexerPlan plan;
  private final Spellings spellings;
  private final Map<Terminal, Regex> regexes = new LinkedHashMap<>();

  public TextLexer(LexerPlan plan) {
    this.plan = plan;
    this.spellings = new Spellings(plan);
    spellings.regexTokens().forEach(token -> regexes.put(token, plan.regex(token)));
  }

  /**
   * The next of the acceptable tokens, which may include {@link Terminal#END}. There is none if
   * nothing matches, or if a comment is never closed.
   *
   * @param skipping whether skipped text may come before the token
   */
  public Optional<Match> next(String text, int at, Set<Terminal> acceptable, boolean skipping) {
    int start = at;
    while (start != UNCLOSED) {
      Optional<Match> best = bestToken(text, start, acceptable);
      int tokenEnd = best.map(Match::end).orElse(start);
      boolean isClaimed = best.filter(match -> claims(match, text)).isPresent();
      // A token that yields counts as if it were a little shorter.
      int contested = tokenEnd - (best.filter(match -> yields(match, text)).isPresent() ? 1 : 0);
      int skipEnd = skipping && !isClaimed ? skipEnd(text, start, contested) : start;
      if (skipEnd > contested) {
        start = skipEnd;
      } else if (best.isEmpty() && start == text.length() && acceptable.contains(Terminal.END)) {
        return Optional.of(new Match(Terminal.END, start, start));
      } else {
        return best;
      }
    }
    return Optional.empty();
  }

  /** Whether the token stands where a comment opens that beats it in a tie. */
  private boolean yields(Match match, String text) {
    return plan.yields().getOrDefault(match.token(), Set.of()).stream()
        .anyMatch(
            skip ->
                skip instanceof Lexicon.Space space
                    ? space.regex().matchLength(text, match.start()) > 0
                    : opens((Lexicon.Comment) skip, text, match.start()));
  }

  private boolean claims(Match match, String text) {
    CodePoints claimed = plan.claims().getOrDefault(match.token(), CodePoints.NONE);
    return match.start() < text.length() && claimed.contains(text.codePointAt(match.start()));
  }

  private Optional<Match> bestToken(String text, int start, Set<Terminal> acceptable) {
    Optional<Match> best = longestLiteral(text, start, acceptable);
    for (Map.Entry<Terminal, Regex> entry : regexes.entrySet()) {
      Terminal token = entry.getKey();
      int length = acceptable.contains(token) ? entry.getValue().matchLength(text, start) : -1;
      if (length > best.map(match -> match.end() - start).orElse(-1)
          && !spellings.isReserved(token, text.substring(start, start + length))) {
        best = Optional.of(new Match(token, start, start + length));
      }
    }
    return best;
  }

  private Optional<Match> longestLiteral(String text, int start, Set<Terminal> acceptable) {
    Optional<Match> longest = Optional.empty();
    int end = start;
    int state = 0;
    while (state != Dfa.DEAD && end < text.length()) {
      state = spellings.trie().step(state, text.codePointAt(end));
      end = text.offsetByCodePoints(end, 1);
      for (Terminal literal : spellings.literalsAt(state)) {
        CodePoints boundary = plan.boundaries().getOrDefault(literal, CodePoints.NONE);
        if (acceptable.contains(literal)
            && (end == text.length() || !boundary.contains(text.codePointAt(end)))) {
          longest = Optional.of(new Match(literal, start, end));
          break;
        }
      }
    }
    return longest;
  }

  /**
   * Where the longest match ends once skipped text is tried too. Of the comments, only the one with
   * the longest opening counts, and an unclosed one yields to a match that covers its opening.
   */
  private int skipEnd(String text, int start, int tokenEnd) {
    int end = tokenEnd;
    Lexicon.Comment opened = null;
    for (Lexicon.Skip skip : plan.lexicon().skips()) {
      if (skip instanceof Lexicon.Space space) {
        end = Math.max(end, start + space.regex().matchLength(text, start));
      } else if (skip instanceof Lexicon.Comment comment
          && opens(comment, text, start)
          && (opened == null || comment.open().length() > opened.open().length())) {
        opened = comment;
      }
    }
    if (opened == null) {
      return end;
    }
    int afterOpening = start + opened.open().length();
    int closed = commentEnd(opened, text, afterOpening);
    return closed == UNCLOSED && end >= afterOpening ? end : Math.max(end, closed);
  }

  private boolean opens(Lexicon.Comment comment, String text, int at) {
    int end = at + comment.open().length();
    CodePoints boundary = plan.commentBoundaries().getOrDefault(comment, CodePoints.NONE);
    return comment.opening().matchLength(text, at) >= 0
        && (end == text.length() || !boundary.contains(text.codePointAt(end)));
  }

  /** In a comment that opens with a word, a mark does not count as a piece of a longer word. */
  private boolean standsAt(Lexicon.Comment comment, String mark, String text, int at) {
    return Regex.literal(mark, comment.ignoreCase()).matchLength(text, at) >= 0
        && !(plan.commentBoundaries().containsKey(comment)
            && (isInAWord(text, at) || isInAWord(text, at + mark.length())));
  }

  private static boolean isInAWord(String text, int at) {
    return at < text.length()
        && Character.isLetterOrDigit(text.codePointBefore(at))
        && Character.isLetterOrDigit(text.codePointAt(at));
  }

  private int commentEnd(Lexicon.Comment comment, String text, int afterOpening) {
    int position = afterOpening;
    if (comment.close().isEmpty()) {
      while (position < text.length() && "\r\n".indexOf(text.charAt(position)) < 0) {
        position++;
      }
      return position;
    }
    int depth = 1;
    while (depth > 0 && position < text.length()) {
      if (standsAt(comment, comment.close(), text, position)) {
        depth--;
        position += comment.close().length();
      } else if (comment.nested() && standsAt(comment, comment.open(), text, position)) {
        depth++;
        position += comment.open().length();
      } else {
        position++;
      }
    }
    return depth == 0 ? position : UNCLOSED;
  }
}
