package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.List;

/** Changes the gaps between a typesetter's words until the parser reads just those words. */
final class GapCorrector {
  /** What {@link #correct} returns when the text is right. */
  static final int CORRECT = Integer.MAX_VALUE;

  private final SessionFactory parser;
  private final TokenWriter typesetter;
  private final List<PrintedToken> words;
  private final TokenTable tokenTable;
  private final int[] rules;

  /** Ends the typesetter's text. */
  GapCorrector(SessionFactory parser, TokenWriter typesetter) {
    this.parser = parser;
    this.typesetter = typesetter;
    words = typesetter.words;
    tokenTable = parser.tables().tokens;
    rules = typesetter.rules.build().toArray();
    typesetter.mark(PrintedToken.TIGHT);
    typesetter.skipSet = 0;
    typesetter.add(TokenTable.END, "", 0);
  }

  /**
   * Sets the text. Returns the index of the first word that no gaps make the parser read rightly,
   * or {@link #CORRECT}.
   */
  int correct() {
    int wrong = firstWrong();
    while (wrong != CORRECT) {
      int next = mend(wrong);
      if (next <= wrong) {
        break;
      }
      wrong = next;
    }
    return wrong;
  }

  /** Tries other gaps around a word, and returns the first wrong word once that is a later one. */
  private int mend(int wrong) {
    int[] original = new int[words.size()];
    for (int i = 0; i < original.length; i++) {
      original[i] = words.get(i).gap;
    }
    for (int before :
        new int[] {
          PrintedToken.GLUED, PrintedToken.SPACE, PrintedToken.TIGHT, PrintedToken.BREAK
        }) {
      for (int after :
          new int[] {
            PrintedToken.GLUED, PrintedToken.SPACE, PrintedToken.TIGHT, PrintedToken.BREAK
          }) {
        boolean isNew =
            change(wrong, before, original)
                && change(wrong + 1, after, original)
                && before + after > 0;
        int next = isNew ? firstWrong() : wrong;
        if (next > wrong) {
          return next;
        }
        for (int i = wrong; i < original.length; i++) {
          words.get(i).gap = original[i];
        }
      }
    }
    return wrong;
  }

  /**
   * Changes a gap, and the later ones between the same kinds of token, so that a long text needs
   * few passes. Glued stands for no change.
   */
  private boolean change(int at, int changed, int[] original) {
    if (changed == PrintedToken.GLUED
        || at == words.size()
        || original[at] == PrintedToken.GLUED
        || original[at] == changed) {
      return changed == PrintedToken.GLUED;
    }
    words.get(at).gap = changed;
    for (int i = at + 1; at > 0 && i < original.length; i++) {
      if (original[i] == original[at]
          && words.get(i).kind == words.get(at).kind
          && words.get(i - 1).kind == words.get(at - 1).kind) {
        words.get(i).gap = changed;
      }
    }
    return true;
  }

  /** How the text is read as its gaps now are, if it is read to its end with the right tokens. */
  Misreading misreading() {
    RecordingParse proof = read();
    return proof.isComplete && firstWrongToken(proof.tokens()) == CORRECT
        ? Misreading.of(typesetter, rules, proof)
        : Misreading.NONE;
  }

  private RecordingParse read() {
    typesetter.set();
    return RecordingParse.of(parser, Source.of(typesetter.text));
  }

  private int firstWrong() {
    RecordingParse proof = read();
    int[] tokens = proof.tokens();
    int wrong = firstWrongToken(tokens);
    if (wrong != CORRECT) {
      return wrong;
    }
    // With the right tokens, only a fork can have gone another way.
    int[] built = proof.rules();
    for (int i = 0; i < rules.length && i < built.length; i += 3) {
      int first = rules[i + 1];
      if (built[i] != rules[i]
          || (first < rules[i + 2]
              && (3 * first >= tokens.length || built[i + 1] != tokens[3 * first + 1]))) {
        return first;
      }
    }
    if (proof.refusedAt == RecordingParse.NOWHERE) {
      return CORRECT;
    }
    int blamed = 0;
    while (blamed < words.size() - 1 && words.get(blamed).start < proof.refusedAt) {
      blamed++;
    }
    return blamed;
  }

  private int firstWrongToken(int[] tokens) {
    for (int i = 0; i < words.size() && 3 * i < tokens.length; i++) {
      PrintedToken word = words.get(i);
      if (tokens[3 * i] != word.kind
          || (!tokenTable.isLayout(word.kind)
              && (tokens[3 * i + 1] != word.start
                  || tokens[3 * i + 2] != word.start + word.text.length()))) {
        return i;
      }
    }
    return CORRECT;
  }
}
