package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.table.Comment;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.table.TokenTable.Branch;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds a part of a long token that the lexer can do without, by the pumping lemma: where every
 * automaton is in the same state at two places, the text between them changes no match. A feed
 * builds no values, so it removes such parts, and a token that keeps growing stays short.
 */
public final class Pumping {

  private record Scan(Regex regex, Branch branch) {}

  private final TokenTable table;
  private final String text;
  private final int start;
  private final List<Scan> scans = new ArrayList<>();

  /** For the look-arounds alone, so that it shows how far those look. */
  private final RegexMatcher guards;

  private Pumping(TokenTable table, String text, int start) {
    this.table = table;
    this.text = text;
    this.start = start;
    this.guards = new RegexMatcher(table.automata, text);
  }

  /**
   * A range that can be removed from a token however the text goes on, which may be empty.
   *
   * @param margin how much a later token may look behind itself
   */
  public static long removable(
      TokenTable table, String text, int start, int end, LexerContext context, int margin) {
    Pumping pumping = new Pumping(table, text, start);

    return end - start > SuspendedScans.LONG + margin && pumping.begin(context)
        ? pumping.find(end, margin)
        : 0;
  }

  /** Gathers the scans that begin with the token, and says whether they are all that reads it. */
  private boolean begin(LexerContext context) {
    int first = table.automata.classOf(text.codePointAt(start));
    for (Comment form : table.comments[first]) {
      if (form.matches(form.open(), form.open().length(), text, start)) {
        return false;
      }
    }
    for (Regex regex : table.candidates[first]) {
      if (regex.kind() >= table.terminals || context.fit(regex.kind()) != LexerContext.Fit.NO) {
        for (Branch branch : regex.branches()) {
          if (guards.hold(branch.atStart(), start)) {
            scans.add(new Scan(regex, branch));
          }
        }
      }
    }
    return true;
  }

  private long find(int end, int margin) {
    int sure = start;
    int earliest = guards.examined + 1;
    List<Integer> states = new ArrayList<>();
    scans.forEach(scan -> states.add(scan.branch().state()));
    states.add(table.literals);
    Map<List<Integer>, Integer> firstSeen = new HashMap<>();
    List<Long> loops = new ArrayList<>();
    for (int at = start; at < end; ) {
      for (int i = 0; i < scans.size(); i++) {
        Scan scan = scans.get(i);
        if (table.automata.cells[states.get(i)] == 0) {
          continue;
        }
        RegexMatcher.Verdict verdict = guards.judge(scan.branch().atEnd(), at);
        if (scan.regex().hasCursor() || !verdict.isFinal()) {
          return scan.regex().hasCursor() ? 0 : longest(loops, sure - margin);
        }
        boolean matches = verdict.holds();
        if (matches && scan.regex().lazy()) {
          states.set(i, 0);
        } else if (matches && scan.regex().kind() < table.terminals) {
          sure = at;
        }
      }
      Integer first = at < earliest ? null : firstSeen.putIfAbsent(List.copyOf(states), at);
      if (first != null) {
        loops.add(Range.of(first, at));
      }
      int c = text.codePointAt(at);
      states.replaceAll(state -> table.automata.next(state, c));
      at += Character.charCount(c);
    }
    return longest(loops, sure - margin);
  }

  /** Of the loops that end before a match which no more text can undo. */
  private static long longest(List<Long> loops, int limit) {
    long best = 0;
    for (long loop : loops) {
      if (Range.to(loop) < limit
          && Range.to(loop) - Range.from(loop) > Range.to(best) - Range.from(best)) {
        best = loop;
      }
    }
    return best;
  }
}
