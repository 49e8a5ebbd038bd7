package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.regex.CaseFolding;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;

/** The fixed text that opens a comment, be it a {@code @Comment} or a regex such as {@code #.*}. */
public record Opening(String text, Lexicon.Skip skip) {
  private static final int MAX_LENGTH = 12;
  private static final int MAX_CHOICES = 4;
  private static final int MAX_PER_REGEX = 32;

  public static List<Opening> of(Lexicon lexicon) {
    List<Opening> openings = new ArrayList<>();
    for (Lexicon.Skip skip : lexicon.skips()) {
      List<String> texts = new ArrayList<>();
      if (skip instanceof Lexicon.Space space) {
        space.regex().branches().forEach(branch -> collect(branch.body(), 0, "", texts));
      } else {
        texts.add(((Lexicon.Comment) skip).open());
      }
      texts.stream().distinct().forEach(text -> openings.add(new Opening(text, skip)));
    }
    return openings;
  }

  /** Follows the fixed texts, up to where a match could end or free text begins. */
  private static void collect(Dfa body, int state, String text, List<String> into) {
    List<Dfa.Edge> edges = body.states().get(state).edges();
    if (!text.isEmpty() && (body.accepts(state) || edges.stream().anyMatch(Opening::isFree))) {
      into.add(text);
      return;
    }
    for (Dfa.Edge edge : edges) {
      for (int next : isFree(edge) ? new int[0] : choices(edge.label())) {
        if ((!CodePoints.isSpace(next) || !text.isEmpty())
            && edge.target() != state
            && text.length() < MAX_LENGTH
            && into.size() < MAX_PER_REGEX) {
          collect(body, edge.target(), text + Character.toString(next), into);
        }
      }
    }
  }

  private static boolean isFree(Dfa.Edge edge) {
    return edge.label().members().limit(MAX_CHOICES + 1).count() > MAX_CHOICES
        && edge.label().meets(CodePoints.ASCII_LETTERS);
  }

  /** The first few members of a set, each in one case. */
  private static int[] choices(CodePoints label) {
    return label
        .members()
        .limit(MAX_CHOICES)
        .filter(c -> c == CaseFolding.fold(c) || !label.contains(CaseFolding.fold(c)))
        .toArray();
  }

  /** Whether a text of the regex is this opening, or a beginning of it. */
  boolean holdsTextOf(Regex regex) {
    for (Regex.Branch branch : regex.branches()) {
      int state = 0;
      for (int c : text.codePoints().toArray()) {
        state = branch.body().step(state, c);
        if (branch.body().accepts(state)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a text of the regex starts with this opening. */
  public boolean canBegin(Regex regex) {
    return regex.branches().stream().anyMatch(branch -> branch.body().after(text) != Dfa.DEAD);
  }

  /** Whether a text of the regex starts with this opening and a space. */
  public boolean canBeginTextWithASpace(Regex regex) {
    return new Opening(text + " ", skip).canBegin(regex);
  }

  /** Whether it is a word that free text can follow, as {@code REM} is. */
  public boolean isAWord() {
    return text.matches("\\p{L}{2,}")
        && (!(skip instanceof Lexicon.Space space) || canBeginTextWithASpace(space.regex()));
  }

  /**
   * Whether the regex spells this opening out, as {@code #[0-9]+} and {@code [#@][a-z]+} do, rather
   * than taking it among much else, as {@code \S+} and {@code [#@]+} do.
   */
  public boolean isSpelledBy(Regex regex) {
    return canBegin(regex)
        && regex.branches().stream()
            .map(Regex.Branch::body)
            .allMatch(body -> body.after(text) == Dfa.DEAD || isSpelledBy(body));
  }

  private boolean isSpelledBy(Dfa body) {
    boolean isExact = true;
    boolean isNarrow = true;
    int state = 0;
    for (int c : text.codePoints().toArray()) {
      CodePoints label =
          body.states().get(state).edges().stream()
              .map(Dfa.Edge::label)
              .filter(it -> it.contains(c))
              .findFirst()
              .orElseThrow();
      isExact &= label.members().allMatch(it -> CaseFolding.fold(it) == CaseFolding.fold(c));
      isNarrow &= !label.meets(CodePoints.ASCII_LETTERS);
      state = body.step(state, c);
    }
    int last = text.codePointBefore(text.length());
    return isExact || (isNarrow && body.step(state, last) == Dfa.DEAD);
  }
}
