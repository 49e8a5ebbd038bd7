package dev.prodigram.runtime.internal.completion;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Completion;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Driver.Mode;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.lex.LayoutLexer;
import dev.prodigram.runtime.internal.lex.RegexMatcher;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.UnexpectedText;
import dev.prodigram.runtime.internal.recovery.Configuration;
import dev.prodigram.runtime.internal.recovery.ErrorList;
import dev.prodigram.runtime.internal.recovery.RecoveringParser;
import dev.prodigram.runtime.internal.recovery.SimulatedStacks;
import dev.prodigram.runtime.internal.recovery.TokenBuffer;
import dev.prodigram.runtime.internal.recovery.TokenEditor;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Accessor;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the tokens that may come at a caret, from the text before it. */
public final class Completer {
  /** How many lists within lists are climbed to name a production. */
  private static final int MAX_NESTING = 4;

  private final Source whole;
  private final Source before;
  private final int caret;
  private final ParseTables tables;
  private final RecoveringParser scout;
  private final TokenEditor words;
  private final List<Completion> found = new ArrayList<>();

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
    this.scout =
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
    // The scout stops before the first token that more text could change.
    Configuration trial = scout.scout();
    while (trial != null && !trial.isAccepted()) {
      words.lexer.endsInComment = false;
      Token next = words.read(trial.word, trial.readings);
      if (words.lexer.endsInComment && next.start() == caret) {
        return List.of();
      }
      if (next.isBroken() && next.end() == caret) {
        SimulatedStacks after = requireNonNull(trial.then(next)).readings;
        return List.of(completion(next.kind(), next.start(), after));
      }
      boolean isLayout =
          next.kind() > TokenTable.END
              && next.start() == next.end()
              && !Objects.equals(next.mark(), trial.word.mark());
      if (!isLayout) {
        offer(trial.readings, next.start(), next.afterGap());
      }
      trial = next.start() < caret || isLayout ? trial.then(next) : null;
    }
    return Collections.unmodifiableList(found);
  }

  private void offer(SimulatedStacks readings, int start, boolean afterGap) {
    List<Completion> here = new ArrayList<>();
    BitSet wanted = start < caret ? begunAt(start) : new BitSet();
    wanted.set(0, start < caret ? 0 : tables.states.terminals);
    // What may follow a token that can be empty may come here too.
    Deque<SimulatedStacks> pending = new ArrayDeque<>(List.of(readings));
    while (!pending.isEmpty()) {
      SimulatedStacks from = pending.remove();
      for (int token = wanted.nextSetBit(0); token >= 0; token = wanted.nextSetBit(token + 1)) {
        SimulatedStacks after = from.take(token, afterGap && from == readings);
        if (after != null) {
          wanted.clear(token);
          here.add(completion(token, start, after));
          if (start == caret && mayBeEmpty(token)) {
            pending.add(after);
          }
        }
      }
    }
    here.sort((one, other) -> one.name().compareTo(other.name()));
    found.addAll(here);
  }

  private Completion completion(int token, int start, SimulatedStacks after) {
    return Accessor.get()
        .completion(
            tables.tokens.names[token],
            tables.outline().literals[token],
            whole.span(start, caret),
            productions(after));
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
  private BitSet begunAt(int start) {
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
      matcher.examined = -1;
      matcher.match(regex, start);
      if (matcher.examined >= caret
          || (matcher.match(regex, start) == RegexMatcher.NONE
              && matcher.reach(regex, start) == caret)) {
        begun.set(regex.kind());
      }
    }
    begun.clear(table.terminals, table.names.length);
    return begun;
  }

  private List<String> productions(SimulatedStacks after) {
    GrammarTable outline = tables.outline();
    SortedSet<String> names = new TreeSet<>();
    for (SimulatedStacks.Link top : after.tops) {
      for (int item : outline.kernels[top.state]) {
        addNames(top, item, names, 0);
      }
    }
    return List.copyOf(names);
  }

  /** Productions share their lists, so one is named after the production that it is in here. */
  private void addNames(SimulatedStacks.Link top, int item, Set<String> names, int nesting) {
    GrammarTable outline = tables.outline();
    int rule = outline.rules[item];
    if (tables.rules.kind[rule] != RuleTable.GATHER || nesting > MAX_NESTING) {
      names.add(tables.rules.name[rule]);
      return;
    }
    SimulatedStacks.Link below = top.down(outline.dot(item));
    int left = tables.rules.left[rule];
    SimulatedStacks.Link list =
        new SimulatedStacks.Link(tables.states.target(below.state, left), below, false);
    for (int outer : outline.kernels[list.state]) {
      if (tables.rules.left[outline.rules[outer]] != left) {
        addNames(list, outer, names, nesting + 1);
      }
    }
  }
}
