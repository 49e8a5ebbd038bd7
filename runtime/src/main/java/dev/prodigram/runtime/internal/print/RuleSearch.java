package dev.prodigram.runtime.internal.print;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.table.StateTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ways in which one rule can write one value: a best-first search through the rule's
 * steps and helpers that makes the parser's moves as it goes.
 */
final class RuleSearch {
  final Goal goal;
  final PrintRule top;

  /** Whether the goal has gained a phrase. */
  boolean improved;

  private final Unparser unparser;
  private final TreePrinter printer;
  private final StateTable states;

  /** Null if any text will do. */
  private final PrintedValue @Nullable [][] parts;

  private final Agenda agenda;

  RuleSearch(Unparser unparser, Goal goal, PrintRule top, PrintedValue @Nullable [][] parts) {
    this.unparser = unparser;
    this.printer = unparser.printer;
    this.states = printer.tables.states;
    this.goal = goal;
    this.top = top;
    this.parts = parts;
    int[] left = new int[parts == null ? 0 : parts.length];
    for (int i = 0; parts != null && i < left.length; i++) {
      left[i] = parts[i].length;
    }
    PartialRule start = new PartialRule(top, goal.state, left, Phrase.EMPTY);
    agenda = new Agenda(start);
  }

  /** Searches on, until the end or until it needs a goal that is not started, which it returns. */
  @Nullable Goal resume() {
    for (PartialRule draft = agenda.next(); draft != null; draft = agenda.next()) {
      if (draft.dot == draft.form.symbols.length) {
        reduce(draft);
        continue;
      }
      Goal needed = step(draft);
      if (needed != null) {
        agenda.putBack(draft);
        return needed;
      }
    }
    return null;
  }

  private @Nullable Goal step(PartialRule draft) {
    PrintRule form = draft.form;
    int symbol = form.symbols[draft.dot];
    if (symbol >= states.terminals && printer.isHelper(symbol)) {
      if (printer.forms(symbol)[0].isList || agenda.admitsToTail(draft)) {
        enter(draft, symbol, draft.phrase, false);
      }
      return null;
    }
    int binding = draft.tag + form.tags[draft.dot];
    int kind =
        parts != null && form.tags[draft.dot] < form.ends[draft.dot] ? top.kinds[binding] : 0;
    PrintedValue subject = unparser.anything;
    int[] left = draft.left;
    if (parts != null && kind != 0) {
      int component = top.components[binding];
      if (left[component] == 0) {
        return null;
      }
      left = left.clone();
      PrintedValue part = parts[component][parts[component].length - left[component]--];
      if (unparser.isOtherConstant(top, binding, part)) {
        return null;
      }
      subject = kind == PrintRule.CONSTANT || kind == PrintRule.PRESENT ? subject : part;
    }
    int hint = kind == 0 ? 0 : top.hints[binding];
    if (symbol == PrintRule.MARK) {
      advance(draft, left, Phrase.EMPTY, draft.state, 0, false);
    } else if (symbol < states.terminals) {
      int target = printer.shift(draft.state, symbol);
      Phrase word =
          target > 0 && draft.phrase.follow.testBit(symbol)
              ? unparser.word(symbol, draft.state, subject, this, binding)
              : null;
      if (word != null) {
        advance(draft, left, word, target, hint, false);
      }
    } else {
      Goal inner = subject.goal(unparser, symbol, draft.state);
      if (!inner.isStarted) {
        return inner;
      }
      if (subject == goal.subject) {
        inner.addReader(this);
      }
      for (Phrase phrase : inner.phrases) {
        advance(
            draft,
            left,
            phrase,
            states.target(draft.state, symbol - states.terminals),
            hint,
            inner.phrases.length > 1);
      }
    }
    return null;
  }

  private void advance(
      PartialRule draft, int[] left, Phrase piece, int state, int hint, boolean hasRivals) {
    boolean hasLines = hint > 0 && piece.size > 0;
    Phrase before = draft.form.symbols[draft.dot] == PrintRule.MARK ? draft.phrase : withGap(draft);
    Phrase joined = (hasLines ? before.marked(PrintedToken.OPEN + hint) : before).then(piece);
    if (joined != null) {
      PartialRule next =
          draft.with(left, hasLines ? joined.marked(PrintedToken.CLOSE + hint) : joined);
      next.dot++;
      next.state = state;
      next.hasRivals = hasRivals;
      agenda.add(next);
    }
  }

  /**
   * A gap belongs to the innermost rule with a token on each side, so none is noted before a rule's
   * first.
   */
  private static Phrase withGap(PartialRule draft) {
    int outside = draft.caller == null ? 0 : draft.caller.phrase.size;
    return draft.phrase.size == outside
        ? draft.phrase
        : draft.phrase.marked(draft.form.gaps[draft.dot]);
  }

  /** Starts the helper at a draft's step, or another item of that list. */
  private void enter(PartialRule draft, int symbol, Phrase phrase, boolean again) {
    PartialRule caller = again ? requireNonNull(draft.caller) : draft;
    for (PrintRule form : printer.forms(symbol)) {
      if (form.extendsList == again) {
        PartialRule inner =
            new PartialRule(form, caller.state, draft.left, again ? phrase : withGap(draft));
        inner.caller = caller;
        inner.tag = caller.tag + caller.form.tags[caller.dot];

        if (again) {
          inner.dot = 1;
          inner.state = states.target(caller.state, symbol - states.terminals);
        }
        begin(inner);
      }
    }
  }

  /** Starts a helper's rule, unless it would leave values behind. */
  private void begin(PartialRule draft) {
    long reach = 0;
    for (int component = 0; component < draft.left.length; component++) {
      reach = component % Long.SIZE == 0 ? reach(draft, component) : reach;
      if (draft.left[component] > 0 && (reach & 1L << component) == 0) {
        return;
      }
    }
    agenda.add(draft);
  }

  /**
   * The {@link PrintRule#reach} of what is left of a rule, of its list and of the rules around it.
   */
  private long reach(PartialRule draft, int first) {
    long reach = top.reach(draft.form, draft.dot, draft.tag, first);
    for (PartialRule inner = draft; inner.caller != null; inner = inner.caller) {
      PartialRule outer = inner.caller;
      reach |= top.reach(outer.form, outer.dot + (inner.form.isList ? 0 : 1), outer.tag, first);
    }
    return reach;
  }

  private void reduce(PartialRule draft) {
    Phrase phrase = draft.phrase.followedBy(printer.reducing(draft.state, draft.form.rule));
    PartialRule caller = draft.caller;
    if (phrase.follow.signum() == 0 || (caller == null && draft.total > 0)) {
      return;
    }
    if (caller == null) {
      // Of two places for parentheses, the one that encloses less wins.
      long extra = top.inverse < 0 && top.symbols.length > 1 ? Math.min(phrase.size, 1_000) : 0;
      improved |= goal.offer(phrase.finished(top, goal.subject, extra), parts == null);
      return;
    }
    int symbol = caller.form.symbols[caller.dot];
    PartialRule next = caller.with(draft.left, phrase);
    next.dot++;
    next.state = states.target(caller.state, symbol - states.terminals);
    if (agenda.isNew(next)) {
      agenda.add(next);
      if (draft.form.isList) {
        enter(draft, symbol, phrase, true);
      }
    }
  }
}
