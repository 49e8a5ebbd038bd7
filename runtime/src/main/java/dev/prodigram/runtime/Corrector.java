package dev.prodigram.runtime;

import java.util.List;

/** Changes the gaps between a typesetter's words until the parser reads just those words. */
final class Corrector {
  /** What {@link #correct} returns when the text is right. */
  static final int CORRECT = Integer.MAX_VALUE;

  private final Parser<?> parser;
  private final Typesetter typesetter;
  private final List<Word> words;
  private final int[] rules;

  /** Ends the typesetter's text. */
  Corrector(Parser<?> parser, Typesetter typesetter) {
    this.parser = parser;
    this.typesetter = typesetter;
    words = typesetter.words;
    rules = typesetter.rules.build().toArray();
    typesetter.mark(Word.TIGHT);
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
    for (int before : new int[] {Word.GLUED, Word.SPACE, Word.TIGHT, Word.BREAK}) {
      for (int after : new int[] {Word.GLUED, Word.SPACE, Word.TIGHT, Word.BREAK}) {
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
    if (changed == Word.GLUED
        || at == words.size()
        || original[at] == Word.GLUED
        || original[at] == changed) {
      return changed == Word.GLUED;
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
    Proofreader proof = new Proofreader(parser, Source.of(typesetter.text), false);
    int refusedAt = CORRECT;
    try {
      proof.driver.run();
    } catch (ParseException e) {
      refusedAt = e.span().start();
    }
    int[] tokens = proof.tokens.build().toArray();
    int last = words.size() - 1;
    for (int i = 0; i <= last && 3 * i < tokens.length; i++) {
      Word word = words.get(i);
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
