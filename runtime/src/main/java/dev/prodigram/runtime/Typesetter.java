package dev.prodigram.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns words into text, and changes the gaps between them until the parser reads just those words.
 */
final class Typesetter {
  /** What {@link #correct} returns when the text is right. */
  static final int CORRECT = Integer.MAX_VALUE;

  /** Hints indent no further, or the text of a deep tree would be quadratic in size. */
  private static final int MAX_DEPTH = 50;

  final List<Word> words = new ArrayList<>();

  /**
   * The values of the phrase, inner ones first, each with its first word and the one after its
   * last.
   */
  final List<@Nullable Object> values = new ArrayList<>();

  final List<int[]> extents = new ArrayList<>();
  String text = "";

  /** The rules that must build values, each with its first word. */
  private final List<int[]> rules = new ArrayList<>();

  private final Parser<?> parser;
  private final Vocabulary vocabulary;
  private int gap = Word.TIGHT;
  private int depth;
  private boolean opensLine;
  private boolean closesLine;

  Typesetter(Parser<?> parser, Vocabulary vocabulary) {
    this.parser = parser;
    this.vocabulary = vocabulary;
  }

  void add(Phrase whole) {
    Deque<Object> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Phrase phrase) {
        int first = words.size();
        if (phrase.last instanceof Form form) {
          pending.push(new int[] {form.rule, first, first + phrase.size});
        } else if (phrase.last != null) {
          pending.push(phrase.last);
        }
        if (phrase.before != null) {
          pending.push(phrase.before);
        }
      } else if (next instanceof Word word) {
        add(word.kind, word.text, word.state);
      } else if (next instanceof Goal goal) {
        values.add(goal.subject.value);
      } else if (next instanceof int[] built) {
        extents.add(new int[] {built[1], built[2]});
        if (parser.tables().rules.kind[built[0]] == RuleTable.BUILD) {
          rules.add(built);
        }
      } else {
        mark((Integer) next);
      }
    }
  }

  /** Takes one of {@link Word}'s gaps or marks. */
  void mark(int mark) {
    if (mark <= Word.BREAK) {
      gap = mark;
    } else if (mark <= Word.CLOSE) {
      opensLine = true;
      depth += mark - Word.OPEN - 1;
    } else {
      closesLine = true;
      depth -= mark - Word.CLOSE - 1;
    }
  }

  void add(int kind, String spelling, int state) {
    Word word = new Word(kind, spelling, state);
    String last = words.isEmpty() ? "\n" : words.get(words.size() - 1).text;
    boolean clings = !opensLine && spelling.length() == 1 && ",;:.".contains(spelling);
    boolean isBlank = spelling.isEmpty() || Character.isWhitespace(spelling.charAt(0));
    if (gap == Word.GLUED) {
      word.gap = gap;
    } else if ((opensLine || closesLine) && !clings && !isBlank) {
      word.gap = Word.BREAK;
    } else {
      word.gap =
          isBlank || (!last.isEmpty() && Character.isWhitespace(last.charAt(last.length() - 1)))
              ? Word.TIGHT
              : gap;
    }
    word.depth = Math.min(depth, MAX_DEPTH);
    words.add(word);
    closesLine &= clings;
    opensLine = false;
    gap = Word.SPACE;
  }

  /**
   * Ends the text and sets it. Returns the index of the first word that no gaps make the parser
   * read rightly, or {@link #CORRECT}.
   */
  int correct() {
    gap = Word.TIGHT;
    add(TokenTable.END, "", 0);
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
    int[] original = words.stream().mapToInt(word -> word.gap).toArray();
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
    set();
    Proofreader proof = new Proofreader(parser, Source.of(text), false);
    int refusedAt = CORRECT;
    try {
      proof.driver.run();
    } catch (ParseException e) {
      refusedAt = e.span().start();
    }
    int last = words.size() - 1;
    for (int i = 0; i <= last && i < proof.tokens.size(); i++) {
      Word word = words.get(i);
      int[] token = proof.tokens.get(i);
      if (token[0] != word.kind
          || (!parser.tables().tokens.isLayout(word.kind)
              && (token[1] != word.start || token[2] != word.start + word.text.length()))) {
        return i;
      }
    }
    // With the right tokens, only a fork can have gone another way.
    for (int i = 0; i < rules.size() && i < proof.rules.size(); i++) {
      int[] wanted = rules.get(i);
      int[] built = proof.rules.get(i);
      if (built[0] != wanted[0]
          || (wanted[1] < wanted[2]
              && (wanted[1] >= proof.tokens.size()
                  || built[1] != proof.tokens.get(wanted[1])[1]))) {
        return wanted[1];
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

  private void set() {
    StringBuilder out = new StringBuilder();
    LayoutTable layout = parser.tables().tokens.layout;
    int blocks = 0;
    for (Word word : words) {
      boolean atLineStart = out.isEmpty() || out.charAt(out.length() - 1) == '\n';
      if (layout != null && parser.tables().tokens.isLayout(word.kind)) {
        blocks =
            Math.max(
                0,
                blocks
                    + (word.kind == layout.indent() ? 1 : word.kind == layout.dedent() ? -1 : 0));
        out.append(atLineStart ? "" : "\n");
      } else if (layout != null && atLineStart && word.gap != Word.GLUED) {
        out.append("    ".repeat(blocks));
      } else if (word.gap == Word.BREAK) {
        out.append(atLineStart ? "" : vocabulary.lineBreak);
        boolean indents =
            vocabulary.space.equals(" ") && (atLineStart || vocabulary.lineBreak.endsWith("\n"));
        out.append("  ".repeat(indents ? 2 * blocks + word.depth : 0));
      } else if (word.gap == Word.SPACE) {
        out.append(vocabulary.space);
      }
      word.start = out.length();
      out.append(word.text);
    }
    text = out.toString();
  }
}
