package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns words into text, with the gaps that their rules and hints ask for. */
final class Typesetter {
  /** Hints indent no further, or the text of a deep tree would be quadratic in size. */
  private static final int MAX_DEPTH = 50;

  final List<Word> words = new ArrayList<>();

  /**
   * Where the sought value stands, as its first word and the one after its last: once without
   * parentheses, and once more for each pair.
   */
  final List<int[]> extents = new ArrayList<>();

  String text = "";

  /**
   * The rules that must build values, each followed by its first word, negated with {@code ~} if it
   * is empty.
   */
  final IntStream.Builder rules = IntStream.builder();

  private final Tables tables;
  private final Vocabulary vocabulary;
  private int gap = Word.TIGHT;
  private int depth;
  private boolean opensLine;
  private boolean closesLine;

  Typesetter(Tables tables, Vocabulary vocabulary) {
    this.tables = tables;
    this.vocabulary = vocabulary;
  }

  void add(Phrase whole, @Nullable Object sought) {
    Deque<Object> pending = new ArrayDeque<>(List.of(requireNonNull(whole.last)));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Word word) {
        add(word.kind, word.text, word.state);
      } else if (next instanceof Object[] pieces) {
        boolean isSought = sought != null && pieces[Phrase.VALUE] == sought;
        pending.push(new int[] {((Form) pieces[Phrase.FORM]).rule, words.size(), isSought ? 1 : 0});
        for (int i = pieces.length - 1; i >= Phrase.PIECES; i--) {
          pending.push(pieces[i]);
        }
      } else if (next instanceof int[] ended) {
        end(ended[0], ended[1], ended[2] == 1);
      } else {
        mark((Integer) next);
      }
    }
  }

  private void end(int rule, int first, boolean isSought) {
    if (isSought) {
      extents.add(new int[] {first, words.size()});
    }
    if (tables.rules.kind[rule] == RuleTable.BUILD) {
      rules.add(rule).add(first < words.size() ? first : ~first);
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

  /** Makes the text from the words, as their gaps now are. */
  void set() {
    StringBuilder out = new StringBuilder();
    LayoutTable layout = tables.tokens.layout;
    int blocks = 0;
    for (Word word : words) {
      boolean atLineStart = out.isEmpty() || out.charAt(out.length() - 1) == '\n';
      if (layout != null && tables.tokens.isLayout(word.kind)) {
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
