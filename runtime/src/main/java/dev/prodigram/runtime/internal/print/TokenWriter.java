package dev.prodigram.runtime.internal.print;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.table.LayoutTable;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns words into text, with the gaps that their rules and hints ask for. */
public final class TokenWriter {
  /** Hints indent no further, or the text of a deep tree would be quadratic in size. */
  private static final int MAX_DEPTH = 50;

  public final List<PrintedToken> words = new ArrayList<>();

  /**
   * Where the sought value stands, as its first word and the one after its last: once without
   * parentheses, and once more for each pair.
   */
  public final List<int[]> extents = new ArrayList<>();

  public String text = "";

  /**
   * The rules that must build values, each followed by its first word and the one after its last.
   */
  final IntStream.Builder rules = IntStream.builder();

  /** The skip set of the gap before the next word. */
  int skipSet;

  private final ParseTables tables;
  private final TokenTexts vocabulary;
  private int gap = PrintedToken.TIGHT;
  private int depth;
  private boolean opensLine;
  private boolean closesLine;

  TokenWriter(ParseTables tables, TokenTexts vocabulary) {
    this.tables = tables;
    this.vocabulary = vocabulary;
  }

  void add(Phrase whole, @Nullable Object sought) {
    Deque<Object> pending = new ArrayDeque<>(List.of(requireNonNull(whole.last)));
    Deque<PrintedValue> owners = new ArrayDeque<>();
    // The skip set in each open rule. A gap lies in the outermost that is on top since the last
    // word.
    List<Integer> skipSets = new ArrayList<>(List.of(0));
    int outermost = 0;
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof PrintedToken word) {
        skipSet = skipSets.get(outermost);
        outermost = skipSets.size() - 1;
        add(word.kind, word.text, word.state);
        words.get(words.size() - 1).owner = owners.peek();
      } else if (next instanceof Object[] pieces) {
        owners.push((PrintedValue) pieces[Phrase.VALUE]);
        boolean isSought = sought != null && owners.getFirst().value == sought;
        int rule = ((PrintRule) pieces[Phrase.FORM]).rule;
        skipSets.add(skipSetWithin(rule, skipSets.get(skipSets.size() - 1)));
        pending.push(new int[] {rule, words.size(), isSought ? 1 : 0});
        for (int i = pieces.length - 1; i >= Phrase.PIECES; i--) {
          pending.push(pieces[i]);
        }
      } else if (next instanceof int[] ended) {
        end(ended[0], ended[1], ended[2] == 1);
        owners.pop();
        skipSets.remove(skipSets.size() - 1);
        outermost = Math.min(outermost, skipSets.size() - 1);
      } else {
        mark((Integer) next);
      }
    }
  }

  /** Skipped text that may stand before the word at an index; empty if there is none. */
  public String spaceBefore(int word) {
    return vocabulary.gaps.get(words.get(word).skipSet).space();
  }

  int skipSetWithin(int rule, int around) {
    return tables.skips == null ? 0 : tables.skips.within(rule, around);
  }

  private void end(int rule, int first, boolean isSought) {
    if (isSought) {
      extents.add(new int[] {first, words.size()});
    }
    if (tables.rules.kind[rule] == RuleTable.BUILD) {
      rules.add(rule).add(first).add(words.size());
    }
  }

  /** Takes one of {@link PrintedToken}'s gaps or marks. */
  void mark(int mark) {
    if (mark <= PrintedToken.BREAK) {
      gap = mark;
    } else if (mark <= PrintedToken.CLOSE) {
      opensLine = true;
      depth += mark - PrintedToken.OPEN - 1;
    } else {
      closesLine = true;
      depth -= mark - PrintedToken.CLOSE - 1;
    }
  }

  void add(int kind, String spelling, int state) {
    PrintedToken word = new PrintedToken(kind, spelling, state);
    String last = words.isEmpty() ? "\n" : words.get(words.size() - 1).text;
    boolean clings = !opensLine && spelling.length() == 1 && ",;:.".contains(spelling);
    boolean isBlank = spelling.isEmpty() || Character.isWhitespace(spelling.charAt(0));
    if (gap == PrintedToken.GLUED) {
      word.gap = gap;
    } else if ((opensLine || closesLine) && !clings && !isBlank) {
      word.gap = PrintedToken.BREAK;
    } else {
      word.gap =
          isBlank || (!last.isEmpty() && Character.isWhitespace(last.charAt(last.length() - 1)))
              ? PrintedToken.TIGHT
              : gap;
    }
    word.skipSet = skipSet;
    word.depth = Math.min(depth, MAX_DEPTH);
    words.add(word);
    closesLine &= clings;
    opensLine = false;
    gap = PrintedToken.SPACE;
  }

  /** Makes the text from the words, as their gaps now are. */
  void set() {
    StringBuilder out = new StringBuilder();
    LayoutTable layout = tables.tokens.layout;
    int blocks = 0;
    for (PrintedToken word : words) {
      TokenTexts.Gaps texts = vocabulary.gaps.get(word.skipSet);
      boolean atLineStart = out.isEmpty() || out.charAt(out.length() - 1) == '\n';
      if (layout != null && tables.tokens.isLayout(word.kind)) {
        blocks =
            Math.max(
                0,
                blocks
                    + (word.kind == layout.indent() ? 1 : word.kind == layout.dedent() ? -1 : 0));
        out.append(atLineStart ? "" : "\n");
      } else if (layout != null && atLineStart && word.gap != PrintedToken.GLUED) {
        out.append("    ".repeat(blocks));
      } else if (word.gap == PrintedToken.BREAK) {
        out.append(atLineStart ? "" : texts.lineBreak());
        boolean indents =
            texts.space().equals(" ") && (atLineStart || texts.lineBreak().endsWith("\n"));
        out.append("  ".repeat(indents ? 2 * blocks + word.depth : 0));
      } else if (word.gap == PrintedToken.SPACE) {
        out.append(texts.space());
      }
      word.start = out.length();
      out.append(word.text);
    }
    text = out.toString();
  }
}
