package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The LR loop over a grammar's tables. Recovery, streams and reparsing extend it, so that a plain
 * parse pays nothing for them.
 */
class Driver {
  /** How much care a run takes, and whether it builds values. */
  enum Mode {
    /**
     * Merged states may reduce on a token that then proves wrong, and by then the stack no longer
     * shows what was expected. So this mode finds that there is an error, but cannot word it.
     */
    QUICK,
    /** Tests each token before it reduces. */
    EXACT,
    /** Exact, and builds nothing. */
    SILENT
  }

  /** The loop looks for an interrupt once in this many turns, which is a power of two. */
  private static final int TURNS = 256;

  final Tables tables;
  final StateTable states;
  final RuleTable rules;
  final Machine machine;
  final Stack stack;
  final Items items;
  final Lookahead lookahead;
  private final Tokens tokens;
  private final Mode mode;
  private final @Nullable ParseListener listener;

  /** Whether the moves being made are those that a speculation has chosen. */
  boolean deciding;

  /** The token that had been read when the loop paused. */
  private int pending = Tokens.NONE;

  private int turns;

  Driver(Session session, Tokens tokens, Mode mode) {
    this(
        session,
        tokens,
        mode,
        new Stack(session.source(), session.options().maxDepth()),
        new Items());
    attach(new Conversions(session.source(), session.options().maxDigits()), session.options());
  }

  /** A driver that goes on with a parse to which the machine is attached already. */
  Driver(Session session, Tokens tokens, Mode mode, Stack stack, Items items) {
    Options options = session.options();
    this.tables = session.tables();
    this.states = tables.states;
    this.rules = tables.rules;
    this.machine = session.machine();
    this.stack = stack;
    this.items = items;
    this.lookahead = new Lookahead(tables, stack, options.maxForkWork());
    this.tokens = tokens;
    this.mode = mode;
    this.listener = mode == Mode.EXACT ? options.listener() : null;
  }

  final void attach(Conversions conversions, Options options) {
    machine.attach(stack, items, conversions, options.maxTokenLength());
  }

  /** Parses to the end or to a pause. Returns false at a syntax error that it does not word. */
  final boolean run() {
    int token = pending;
    int turn = turns;
    boolean coded = mode == Mode.QUICK && tables.isCoded;
    Sprint sprint =
        mode == Mode.QUICK && !coded && tokens instanceof Lexer lexer
            ? new Sprint(this, lexer)
            : null;
    while (!isPaused()) {
      if (++turn % TURNS == 0) {
        stack.noticeInterrupt();
      }
      if (coded && token == Tokens.NONE) {
        if (machine.run(stack.source.text(), stack.states[stack.top]) == Machine.ACCEPTED) {
          return true;
        }
        // The generated code may have read tokens, and keeps its place on the stack alone.
        tokens.end = stack.ends[stack.top];
      }
      if (sprint != null && token == Tokens.NONE) {
        token = sprint.run();
      }
      int state = stack.states[stack.top];
      if (states.forced[state] >= 0) {
        reduce(states.forced[state]);
        continue;
      }
      if (token == Tokens.NONE) {
        token = tokens.next(lookahead, mode != Mode.QUICK);
      }
      int move = token == Tokens.NONE ? StateTable.ERROR : states.moves[states.rows[state] + token];
      if (move > 0) {
        shift(move, tokens.start, tokens.end, tokens.value);
        token = Tokens.NONE;
      } else if (StateTable.isFork(move)) {
        Speculation speculation = lookahead.speculate();
        if (!speculation.take(token, tokens) || !decide(speculation)) {
          return fail(speculation);
        }
        if (speculation.isAccepted()) {
          return true;
        }
        token = Tokens.NONE;
      } else if (move < StateTable.ACCEPT) {
        reduce(StateTable.rule(move));
      } else {
        return move == StateTable.ACCEPT || fail(lookahead);
      }
    }
    pending = token;
    turns = turn;
    return true;
  }

  /** Whether the loop should return, to go on from there when it is run again. */
  boolean isPaused() {
    return false;
  }

  /** The start symbol's value, after a run that succeeded. */
  @Nullable Object result() {
    return tables.resultKind < 0 ? stack.values[1] : Items.box(tables.resultKind, stack.bits[1]);
  }

  /** Reads on until one reading is left, and makes its moves. Returns false if none is. */
  private boolean decide(Speculation speculation) {
    // The tokens that speculation has read, and the real parser has yet to shift.
    List<InputWord> held = new ArrayList<>();
    Graph.Node survivor;
    while (true) {
      held.add(
          new InputWord(
              InputWord.Role.READ, 0, tokens.start, tokens.end, false, tokens.value, null));
      survivor = speculation.survivor();
      if (survivor != null) {
        break;
      }
      if (held.size() % TURNS == 0) {
        stack.noticeInterrupt();
      }
      int token = tokens.next(speculation, true);
      if (token == Tokens.NONE || !speculation.take(token, tokens)) {
        return false;
      }
    }
    int next = 0;
    deciding = true;
    for (int move : Verdict.moves(survivor, this)) {
      if (move > 0) {
        InputWord token = held.get(next++);
        shift(move, token.start(), token.end(), token.value());
      } else {
        reduce(StateTable.rule(move));
      }
    }
    deciding = false;
    return true;
  }

  void shift(int state, int start, int end, @Nullable Object value) {
    stack.push(state, start, end);
    stack.values[stack.top] = value;
    if (listener != null) {
      Events.shifted(listener, tables, stack);
    }
  }

  void reduce(int rule) {
    int length = rules.length[rule];
    if (length == 0) {
      stack.push(0, Stack.EMPTY, stack.ends[stack.top]);
    }
    int base = stack.top - Math.max(0, length - 1);
    if (rules.noSkip[rule]) {
      requireNoGap(rule, base);
    }
    if (mode != Mode.SILENT && rules.kind[rule] != RuleTable.KEEP) {
      act(rule, base);
    }
    if (length > 1) {
      stack.starts[base] = stack.firstStart(base);
      stack.ends[base] = stack.ends[stack.top];
      stack.top = base;
    }
    stack.states[base] = states.target(stack.states[base - 1], rules.left[rule]);
  }

  void act(int rule, int base) {
    if (rules.kind[rule] == RuleTable.GATHER) {
      items.gather(rules.plan[rule], stack, base);
      return;
    }
    int used =
        rules.firstItems[rule] < 0
            ? items.size
            : Machine.from(stack.bits[base + rules.firstItems[rule]]);
    machine.build(rule, base, Machine.range(stack.firstStart(base), stack.ends[stack.top]));
    items.size = used;
    if (listener != null) {
      Events.built(listener, tables, stack, rule, base);
    }
  }

  /**
   * The lexer skips wherever any production under way allows it, so the one that ends must check.
   */
  private void requireNoGap(int rule, int base) {
    boolean begun = false;
    for (int slot = base; slot <= stack.top; slot++) {
      if (begun && stack.starts[slot] > stack.ends[slot - 1]) {
        object(
            new SyntaxException(
                stack.source.span(stack.ends[slot - 1], stack.starts[slot]),
                "nothing may stand between these parts of " + rules.name[rule],
                Set.of()));
      }
      begun |= stack.starts[slot] != Stack.EMPTY;
    }
  }

  /** Deals with an error after which the parse could go on as if there were none. */
  void object(SyntaxException error) {
    throw error;
  }

  /** Deals with a token that does not fit: throws, or returns false. */
  boolean fail(Context context) {
    if (mode == Mode.QUICK) {
      return false;
    }
    throw tokens.unexpected(context.acceptable(states.terminals, tokens.afterGap));
  }
}
