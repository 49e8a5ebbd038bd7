package dev.prodigram.processor.regex;

import java.util.List;
import java.util.stream.Stream;

/**
 * A compiled token regex. Its match is the longest that any branch makes; what a lazy repeat would
 * not take is already left out of the branches.
 *
 * @param branches one for each combination of look-around; a plain regex has one, with no guards
 * @param ignoreCase whether the source was read as if it began with {@code (?iu)}
 * @param trim what lies outside the group named {@code text}
 */
public record Regex(String source, List<Branch> branches, boolean ignoreCase, Trim trim) {
  /**
   * Matches a text of {@code body} if {@code atStart} all hold where it starts and {@code atEnd}
   * where it ends.
   */
  public record Branch(List<Guard> atStart, Dfa body, List<Guard> atEnd) {
    /** Whether a match depends on more than the body. */
    public boolean isGuarded() {
      return !atStart.isEmpty() || !atEnd.isEmpty();
    }

    private int matchLength(CharSequence text, int at) {
      if (!allHold(atStart, text, at)) {
        return -1;
      }
      int length = -1;
      int position = at;
      int state = 0;
      while (state != Dfa.DEAD) {
        if (body.accepts(state) && allHold(atEnd, text, position)) {
          length = position - at;
        }
        if (position == text.length()) {
          break;
        }
        int codePoint = Character.codePointAt(text, position);
        position += Character.charCount(codePoint);
        state = body.step(state, codePoint);
      }
      return length;
    }

    private static boolean allHold(List<Guard> guards, CharSequence text, int at) {
      return guards.stream().allMatch(guard -> guard.holds(text, at));
    }
  }

  /**
   * Holds at a position if {@code text} accepts some of the text that runs from there, or, when
   * negated, none. The automaton of a guard that looks behind reads backwards. Its start never
   * accepts, and no edge leaves its one accepting state.
   */
  public record Guard(boolean behind, boolean negated, Dfa text) {
    /** Whether the guard holds at an index of the input. */
    public boolean holds(CharSequence input, int at) {
      int limit = behind ? 0 : input.length();
      int position = at;
      int state = 0;
      while (state != Dfa.DEAD && !text.accepts(state) && position != limit) {
        int codePoint =
            behind
                ? Character.codePointBefore(input, position)
                : Character.codePointAt(input, position);
        position += (behind ? -1 : 1) * Character.charCount(codePoint);
        state = text.step(state, codePoint);
      }
      return text.accepts(state) != negated;
    }

    Guard opposite() {
      return new Guard(behind, !negated, text);
    }
  }

  /** How many code points to drop from each end of a token to get its component's text. */
  public record Trim(int before, int after) {
    public static final Trim NONE = new Trim(0, 0);
  }

  /** The regex that matches just this text, in any case if {@code ignoreCase}. */
  public static Regex literal(String text, boolean ignoreCase) {
    List<CodePoints> labels =
        text.codePoints()
            .mapToObj(CodePoints::of)
            .map(label -> ignoreCase ? label.ignoringCase() : label)
            .toList();
    String source = (ignoreCase ? "(?iu)" : "") + java.util.regex.Pattern.quote(text);
    Branch branch = new Branch(List.of(), Dfa.chain(labels), List.of());
    return new Regex(source, List.of(branch), false, Trim.NONE);
  }

  /** Whether some branch accepts the empty text. */
  public boolean matchesEmpty() {
    return branches.stream().anyMatch(branch -> branch.body().states().get(0).accepting());
  }

  /** The code points with which a text can start. */
  public CodePoints firsts() {
    return union(branches.stream().map(branch -> branch.body().states().get(0)));
  }

  /** The code points that a text can hold anywhere. */
  public CodePoints alphabet() {
    return union(branches.stream().flatMap(branch -> branch.body().states().stream()));
  }

  private static CodePoints union(Stream<Dfa.State> states) {
    return states
        .flatMap(state -> state.edges().stream())
        .map(Dfa.Edge::label)
        .distinct()
        .reduce(CodePoints.NONE, CodePoints::union);
  }

  /** Whether both make the same matches, however they are spelled. */
  public boolean sameLanguage(Regex other) {
    return branches.equals(other.branches);
  }

  /** The length in chars of the match that starts at index {@code at}, or -1 if there is none. */
  public int matchLength(CharSequence text, int at) {
    int best = -1;
    for (Branch branch : branches) {
      best = Math.max(best, branch.matchLength(text, at));
    }
    return best;
  }
}
