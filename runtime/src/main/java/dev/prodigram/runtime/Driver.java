package dev.prodigram.runtime;

import dev.prodigram.runtime.Context.Fit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The LR loop over a grammar's tables. */
final class Driver {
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

  /** A token that speculation has read, and the real parser has yet to shift. */
  private record Held(int start, int end, @Nullable Object value) {}

  private final Tables tables;
  private final StateTable states;
  private final RuleTable rules;
  private final Machine machine;
  private final Source source;
  private final Stack stack;
  private final Items items = new Items();
  private final Lookahead lookahead;
  private final Tokens tokens;
  private final Mode mode;

  Driver(Tables tables, Machine machine, Source source, Options options, Tokens tokens, Mode mode) {
    this.tables = tables;
    this.states = tables.states;
    this.rules = tables.rules;
    this.machine = machine;
    this.source = source;
    this.stack = new Stack(source, options.maxDepth());
    this.lookahead = new Lookahead(tables, stack, options.maxForkWork());
    this.tokens = tokens;
    this.mode = mode;
    machine.attach(tables, stack, items, new Conversions(source, options.maxDigits()));
  }

  /** Parses to the end. Returns false at a syntax error that a quick run cannot word. */
  boolean run() {
    int token = Tokens.NONE;
    boolean coded = mode == Mode.QUICK && tables.isCoded;
    while (true) {
      if (coded && token == Tokens.NONE) {
        stack.makeRoom();
        machine.run(source.text(), stack.states[stack.top]);
        // The generated code may have read tokens, and keeps its place on the stack alone.
        tokens.end = stack.ends[stack.top];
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
        if (!speculation.take(token, tokens)) {
          return fail(speculation);
        }
        decide(speculation);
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
  }

  /** The start symbol's value, after a run that succeeded. */
  @Nullable Object result() {
    return tables.resultKind < 0 ? stack.values[1] : Items.box(tables.resultKind, stack.bits[1]);
  }

  /** Reads on until one reading is left, and then makes that one's moves. */
  private void decide(Speculation speculation) {
    List<Held> held = new ArrayList<>();
    Graph.Node survivor;
    while (true) {
      held.add(new Held(tokens.start, tokens.end, tokens.value));
      survivor = speculation.survivor();
      if (survivor != null) {
        break;
      }
      int token = tokens.next(speculation, true);
      if (token == Tokens.NONE || !speculation.take(token, tokens)) {
        throw syntaxError(speculation);
      }
    }
    int next = 0;
    for (int move : Verdict.moves(survivor, rules, source)) {
      if (move > 0) {
        Held token = held.get(next++);
        shift(move, token.start(), token.end(), token.value());
      } else {
        reduce(StateTable.rule(move));
      }
    }
  }

  private void shift(int state, int start, int end, @Nullable Object value) {
    stack.push(state, start, end);
    // Only exact runs meet tokens that bring a value.
    if (mode != Mode.QUICK) {
      stack.values[stack.top] = value;
    }
  }

  private void reduce(int rule) {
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

  private void act(int rule, int base) {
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
  }

  /**
   * The lexer skips wherever any production under way allows it, so the one that ends must check.
   */
  private void requireNoGap(int rule, int base) {
    boolean begun = false;
    for (int slot = base; slot <= stack.top; slot++) {
      if (begun && stack.starts[slot] > stack.ends[slot - 1]) {
        throw new SyntaxException(
            source.span(stack.ends[slot - 1], stack.starts[slot]),
            "nothing may stand between these parts of " + rules.name[rule],
            Set.of());
      }
      begun |= stack.starts[slot] != Stack.EMPTY;
    }
  }

  private boolean fail(Context context) {
    if (mode == Mode.QUICK) {
      return false;
    }
    throw syntaxError(context);
  }

  private SyntaxException syntaxError(Context context) {
    BitSet expected = new BitSet();
    for (int token = 0; token < states.terminals; token++) {
      Fit fit = context.fit(token);
      expected.set(token, fit == Fit.FREE || (fit == Fit.GLUED && !tokens.afterGap));
    }
    return tokens.unexpected(expected);
  }
}
