package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Regex;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How tokens are spelled, and what is skipped between them.
 *
 * @param tokens one for each terminal, at the terminal's index
 * @param skips what is skipped wherever no {@code @Skip} says otherwise
 */
public record Lexicon(List<Token> tokens, List<Skip> skips, SkipSets skipSets) {
  public Lexicon(List<Token> tokens, List<Skip> skips) {
    this(tokens, skips, SkipSets.NONE);
  }

  /**
   * One terminal's definition.
   *
   * @param declared whether it has a {@code @Token} of its own, and so can take {@code over}
   * @param over the tokens that it beats in a tie, directly or through others; never circular
   * @param reserved literals: the token does not match where its match would be one of them
   * @param hasCursor whether user code may extend or reject each match
   * @param origin its declaration, or the first production that mentions it
   */
  public record Token(
      Terminal terminal,
      Spelling spelling,
      boolean declared,
      Set<Terminal> over,
      Set<Terminal> reserved,
      boolean hasCursor,
      Origin origin) {}

  /** The texts of a token. */
  public sealed interface Spelling {}

  /** A fixed text, never empty. */
  public record Literal(String text, boolean ignoreCase) implements Spelling {}

  /** A regex. Only an inline one may match the empty text. */
  public record Pattern(Regex regex) implements Spelling {}

  /** No text of its own: the end of input, or a token that something else supplies. */
  public record Unspelled() implements Spelling {}

  /** Text that may stand between tokens. */
  public sealed interface Skip {
    /** What a list of tokens calls it. */
    String name();

    Origin origin();

    /** The code points with which it can start. */
    default CodePoints firsts() {
      return (this instanceof Space space ? space.regex() : ((Comment) this).opening()).firsts();
    }
  }

  /** Skipped text that a regex matches, never empty. */
  public record Space(String name, Regex regex, Origin origin) implements Skip {}

  /** A comment, which ends before the line's end if {@code close} is empty. */
  public record Comment(
      String open, String close, boolean nested, boolean ignoreCase, Origin origin)
      implements Skip {
    public Comment(String open, String close, boolean nested, Origin origin) {
      this(open, close, nested, false, origin);
    }

    /** The regex of its opening. */
    public Regex opening() {
      return Regex.literal(open, ignoreCase);
    }

    @Override
    public String name() {
      return "comment";
    }
  }

  public Token token(Terminal terminal) {
    return tokens.get(terminal.index());
  }

  /** All that is skipped anywhere, beginning with {@link #skips}. */
  public List<Skip> allSkips() {
    Stream<Skip> others = skipSets.sets().stream().flatMap(List::stream).distinct();
    return Stream.concat(skips.stream(), others.filter(it -> !skips.contains(it))).toList();
  }
}
