package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.ParseException;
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
  private final int[] rules;

  /** Ends the typesetter's text. */
  GapCorrector(SessionFactory parser, TokenWriter typesetter) {
    this.parser = parser;
    this.typesetter = typesetter;
    words = typesetter.words;
    rules = typesetter.rules.build().toArray();
    typesetter.mark(PrintedToken.TIGHT);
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

  private int firstWrong() {
    typesetter.set();
    RecordingParse proof = new RecordingParse(parser, Source.of(typesetter.text), false);
    int refusedAt = CORRECT;
    try {
      proof.driver.run();
    } catch (ParseException e) {
      refusedAt = e.span().start();
    }
    int[] tokens = proof.tokens.build().toArray();
    int last = words.size() - 1;
    for (int i = 0; i <= last && 3 * i < tokens.length; i++) {
      PrintedToken word = words.get(i);
      if (tokens[3 * i] != word.kind
          || (!parser.tables().tokens.isLayout(word.kind)
              && (tokens[3 * i + 1] != word.start
                  || tokens[3 * i + 2] != word.start + word.text.length()))) {
        return i;
      }
    }
    // With the right tokens, only a fork can have gone another way.
    int[] built = proof.rules.build().toArray();
    for (int i = 0; 2 * i < rules.length && 3 * i < built.length; i++) {
      int first = rules[2 * i + 1];
      if (built[3 * i] != rules[2 * i]
          || (first >= 0
              && (3 * first >= tokens.length || built[3 * i + 1] != tokens[3 * first + 1]))) {
        return first < 0 ? ~first : first;
      }
    }
    if (refusedAt == CORRECT) {
      return CORRECT;
    }
    int blamed = 0;
    while (blamed < last && words.get(blamed).start < refusedAt) {
      blamed++;
    }
    return blamed;
  }
}
