package dev.prodigram.runtime.internal.completion;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Completion;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Driver.Mode;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.glr.GlrParser;
import dev.prodigram.runtime.internal.glr.GraphStack;
import dev.prodigram.runtime.internal.glr.Node;
import dev.prodigram.runtime.internal.lex.LayoutLexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.RegexMatcher;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.UnexpectedText;
import dev.prodigram.runtime.internal.recovery.ErrorList;
import dev.prodigram.runtime.internal.recovery.RecoveringParser;
import dev.prodigram.runtime.internal.recovery.TokenBuffer;
import dev.prodigram.runtime.internal.recovery.TokenEditor;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.SkipTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Accessor;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the tokens that may come at a caret, from the text before it. */
public final class Completer {
  /** How many lists within lists are climbed to name a production. */
  private static final int MAX_NESTING = 4;

  private final Source whole;
  private final Source before;
  private final int caret;
  private final ParseTables tables;
  private final RecoveringParser recovering;
  private final TokenEditor words;

  /** A token that may come, from the offset at which it would begin. */
  private record Candidate(int start, String name, int token) {}

  /** With the productions that each would be in. */
  private final Map<Candidate, Set<String>> found =
      new TreeMap<>(
          Comparator.comparingInt(Candidate::start)
              .thenComparing(Candidate::name)
              .thenComparingInt(Candidate::token));

  public Completer(Session session, int caret) {
    this.whole = session.source();
    if (caret < 0 || caret > whole.text().length()) {
      throw new IndexOutOfBoundsException(
          "the offset must be from 0 to " + whole.text().length() + ", but is " + caret);
    }
    this.before = Sources.window(whole, 0, caret);
    this.caret = caret;
    this.tables = session.tables();
    this.words = new TokenEditor(session.on(before));
    this.recovering =
        new RecoveringParser(
            session.on(before),
            new TokenBuffer(words),
            new ErrorList(Integer.MAX_VALUE),
            Mode.SILENT);
    words.isUnfinished = true;
    words.lexer.matcher.isOpen = true;
    if (words.tokens instanceof LayoutLexer layout) {
      layout.isUnfinished = true;
    }
  }

  public List<Completion> complete() {
    // Recovery stops before the first token that more text could change.
    GlrParser parser = recovering.repairAll();
    while (parser != null && !parser.isOver()) {
      words.lexer.endsInComment = false;
      Frontier readings = parser.readings();
      offerAfterOtherGaps(parser);
      Token next = parser.peek();
      if (words.lexer.endsInComment && next.start() == caret) {
        return List.of();
      }
      if (next.isBroken() && next.start() < caret && next.end() == caret) {
        found.clear();
        add(next.kind(), next.start(), requireNonNull(readings.after(next)));
        break;
      }
      boolean isLayout = next.start() == next.end() && tables.tokens.isLayout(next.kind());
      if (!isLayout) {
        offer(readings, next.start(), next.afterGap(), next.skipSets());
      }
      if (next.start() < caret || isLayout) {
        parser.take(next);
      } else {
        parser.drop();
      }
    }
    return found.entrySet().stream().map(it -> completion(it.getKey(), it.getValue())).toList();
  }

  /** Where several skip sets may apply, one that loses on the text so far may yet win. */
  private void offerAfterOtherGaps(GlrParser parser) {
    int sets = parser.readings().skipSets();
    for (int rest = Integer.bitCount(sets) > 1 ? sets : 0; rest != 0; rest &= rest - 1) {
      int set = Integer.lowestOneBit(rest);
      Token next = parser.peek(set);
      if (!words.lexer.endsInComment) {
        offer(parser.readings(), next.start(), next.afterGap(), set);
      }
      words.lexer.endsInComment = false;
    }
  }

  private void offer(Frontier readings, int start, boolean afterGap, int skipSets) {
    BitSet wanted = start < caret ? begunAt(start, readings) : new BitSet();
    wanted.set(0, start < caret ? 0 : tables.states.terminals);
    // What may follow a token that can be empty may come here too.
    Deque<Frontier> pending = new ArrayDeque<>(List.of(readings));
    for (boolean isFirst = true; !pending.isEmpty(); isFirst = false) {
      Frontier from = pending.remove();
      for (int token = wanted.nextSetBit(0); token >= 0; token = wanted.nextSetBit(token + 1)) {
        Frontier after = from.after(token, afterGap && isFirst, isFirst ? skipSets : SkipTable.ANY);
        if (after != null) {
          wanted.clear(token);
          add(token, start, after);
          if (start == caret && mayBeEmpty(token)) {
            pending.add(after);
          }
        }
      }
    }
  }

  private void add(int token, int start, Frontier after) {
    Set<String> names =
        found.computeIfAbsent(
            new Candidate(start, tables.tokens.names[token], token), key -> new TreeSet<>());
    for (Node top : after.isAccepted() ? List.<Node>of() : after.heads()) {
      for (int item : tables.outline().kernels[top.state]) {
        addNames(after.graph(), top, item, names, 0);
      }
    }
  }

  private Completion completion(Candidate candidate, Set<String> productions) {
    return Accessor.get()
        .completion(
            candidate.name(),
            tables.outline().literals[candidate.token()],
            whole.span(candidate.start(), caret),
            List.copyOf(productions));
  }

  private boolean mayBeEmpty(int token) {
    for (Regex regex : tables.tokens.empties) {
      if (regex.kind() == token) {
        return true;
      }
    }
    return false;
  }

  /**
   * The tokens that begin with the text from the offset to the caret, and could go on or are a
   * word.
   */
  private BitSet begunAt(int start, Frontier readings) {
    TokenTable table = tables.tokens;
    String text = before.text();
    RegexMatcher matcher = words.lexer.matcher;
    int state = new UnexpectedText(table, matcher, before, start).literalState();
    BitSet begun = table.literalsPast(state);
    if (words.endsInLetter()) {
      for (int literal : table.endings[table.automata.cells[state]]) {
        begun.set(literal);
      }
    }
    for (Regex regex : table.candidates[table.automata.classOf(text.codePointAt(start))]) {
      // A regex that cannot come here is not run, since it might run far.
      if (regex.kind() >= table.terminals || readings.fit(regex.kind()) == LexerContext.Fit.NO) {
        continue;
      }
      matcher.examined = -1;
      matcher.match(regex, start);
      if (matcher.examined >= caret
          || (matcher.match(regex, start) == RegexMatcher.NONE
              && matcher.reach(regex, start) == caret)) {
        begun.set(regex.kind());
      }
    }

    return begun;
  }

  /** Productions share their lists, so one is named after the production that it is in here. */
  private void addNames(GraphStack graph, Node top, int item, Set<String> names, int nesting) {
    GrammarTable outline = tables.outline();
    int rule = outline.rules[item];
    if (tables.rules.kind[rule] != RuleTable.GATHER || nesting > MAX_NESTING) {
      names.add(tables.rules.name[rule]);
      return;
    }
    int left = tables.rules.left[rule];
    for (Node below : graph.below(top, outline.dot(item))) {
      Node list = graph.push(below, tables.states.target(below.state, left), 0, 0);
      for (int outer : outline.kernels[list.state]) {
        if (tables.rules.left[outline.rules[outer]] != left) {
          addNames(graph, list, outer, names, nesting + 1);
        }
      }
    }
  }
}
