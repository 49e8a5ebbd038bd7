package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.glr.Disambiguator;
import dev.prodigram.runtime.internal.glr.Expectations;
import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.glr.GlrParser;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.lr.SemanticActions;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Range;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The LR loop over a grammar's tables. Recovery, streams and reparsing extend it, so that a plain
 * parse pays nothing for them.
 */
public class Driver {
  /** How much care a run takes, and whether it builds values. */
  public enum Mode {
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

  public final ParseTables tables;
  public final StateTable states;
  public final RuleTable rules;
  public final SemanticActions actions;
  public final ParseStack stack;
  public final ItemStack items;
  final Lookahead lookahead;
  private final TokenSource tokens;
  private final Mode mode;
  private final @Nullable ParseListener listener;

  /** Whether the moves being made are those that the GLR parser has chosen. */
  public boolean deciding;

  /** The token that had been read when the loop paused. */
  private int pending = TokenSource.NONE;

  private int turns;

  public Driver(Session session, TokenSource tokens, Mode mode) {
    this(
        session,
        tokens,
        mode,
        new ParseStack(
            session.source(), Sources.begin(session.source()), session.options().maxDepth()),
        new ItemStack());
    attach(new Conversions(session.source(), session.options().maxDigits()), session.options());
  }

  /** A driver that goes on with a parse to which the machine is attached already. */
  Driver(Session session, TokenSource tokens, Mode mode, ParseStack stack, ItemStack items) {
    Settings options = session.options();
    this.tables = session.tables();
    this.states = tables.states;
    this.rules = tables.rules;
    this.actions = session.actions();
    this.stack = stack;
    this.items = items;
    this.lookahead = new Lookahead(tables, stack, options.maxForkWork());
    this.tokens = tokens;
    this.mode = mode;
    this.listener = mode == Mode.EXACT ? options.listener() : null;
  }

  public final void attach(Conversions conversions, Settings options) {
    actions.attach(stack, items, conversions, options.maxTokenLength());
  }

  /** Parses to the end or to a pause. Returns false at a syntax error that it does not word. */
  public final boolean run() {
    lookahead.forget();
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
      if (coded && token == TokenSource.NONE) {
        if (actions.runCodedStates(stack.source.text(), stack.states[stack.top])) {
          return true;
        }
        // The generated code may have read tokens, and keeps its place on the stack alone.
        tokens.end = stack.ends[stack.top];
      }
      if (sprint != null && token == TokenSource.NONE) {
        token = sprint.run();
      }
      int state = stack.states[stack.top];
      if (states.forced[state] >= 0) {
        reduce(states.forced[state]);
        continue;
      }
      if (token == TokenSource.NONE) {
        token = tokens.next(lookahead, mode != Mode.QUICK);
      }
      int move =
          token == TokenSource.NONE ? StateTable.ERROR : states.moves[states.rows[state] + token];
      if (move > 0) {
        shift(move, tokens.start, tokens.end, tokens.value);
        token = TokenSource.NONE;
      } else if (StateTable.isFork(move)) {
        GlrParser fork = follow(tokens.current(token));
        if (fork.isOver() || !fork.isDecided()) {
          return fork.isAccepted() || (fork.isOver() && fail(fork.failure()));
        }
        token = TokenSource.NONE;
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
  public boolean isPaused() {
    return false;
  }

  /** The start symbol's value, after a run that succeeded. */
  public @Nullable Object result() {
    return tables.resultKind < 0
        ? stack.values[1]
        : ItemStack.box(tables.resultKind, stack.bits[1]);
  }

  /** Follows the readings from a token on until one is left, and makes its moves if one is. */
  private GlrParser follow(Token first) {
    GlrParser fork = new GlrParser(lookahead.frontier(), first, tokens);
    fork.take(first);
    while (!fork.isOver() && !fork.isDecided()) {
      Token token = fork.peek();
      if (stopsAt(token, fork)) {
        return fork;
      }
      fork.take(token);
    }
    deciding = true;
    Disambiguator.Reading winner = fork.winner(this::object);
    List<Token> taken = winner.tokens();
    taken.subList(1, taken.size()).forEach(tokens::commit);
    if (!fork.isOver() || fork.isAccepted()) {
      int next = 0;
      for (int move : winner.moves()) {
        if (move > 0) {
          Token token = taken.get(next++);
          shift(move, token.start(), token.end(), token.value());
        } else {
          reduce(StateTable.rule(move));
        }
      }
    }
    deciding = false;
    return fork;
  }

  /** Whether the run should fail before a token, and leave the rest of a fork to its caller. */
  protected boolean stopsAt(Token token, GlrParser fork) {
    return false;
  }

  public void shift(int state, int start, int end, @Nullable Object value) {
    stack.push(state, start, end);
    stack.values[stack.top] = value;
    if (listener != null) {
      ListenerEvents.shifted(listener, tables, stack);
    }
  }

  public void reduce(int rule) {
    int length = rules.length[rule];
    if (length == 0) {
      stack.push(0, ParseStack.EMPTY, stack.ends[stack.top]);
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

  public void act(int rule, int base) {
    if (rules.kind[rule] == RuleTable.GATHER) {
      items.gather(rules.plan[rule], stack, base);
      return;
    }
    int used =
        rules.firstItems[rule] < 0
            ? items.size
            : Range.from(stack.bits[base + rules.firstItems[rule]]);
    actions.build(rule, base, Range.of(stack.firstStart(base), stack.ends[stack.top]));
    items.size = used;
    if (listener != null) {
      ListenerEvents.built(listener, tables, stack, rule, base);
    }
  }

  /**
   * The lexer skips wherever any production under way allows it, so the one that ends must check.
   */
  private void requireNoGap(int rule, int base) {
    boolean begun = false;
    for (int slot = base; slot <= stack.top; slot++) {
      if (begun && stack.starts[slot] > stack.ends[slot - 1] && rules.isGlued(rule, slot - base)) {
        object(
            Failures.syntax(
                ErrorCode.UNEXPECTED_GAP,
                stack.source.span(stack.ends[slot - 1], stack.starts[slot]),
                "nothing may stand between these parts of " + rules.name[rule],
                Set.of()));
      }
      begun |= stack.starts[slot] != ParseStack.EMPTY;
    }
  }

  /** Deals with an error after which the parse could go on as if there were none. */
  public void object(SyntaxException error) {
    throw error;
  }

  /** Deals with a token that does not fit: throws, or returns false. */
  public boolean fail(LexerContext context) {
    if (mode == Mode.QUICK) {
      return false;
    }
    Frontier stuck = context instanceof Frontier readings ? readings : lookahead.frontier();
    throw tokens.unexpected(
        Expectations.of(List.of(stuck), tokens.afterGap, tokens.skipSets, this::spanOfToken));
  }

  /** The span of a token in a slot of the stack, or of a fork that has grown from it. */
  protected Span spanOfToken(int slot, int start, int end) {
    return stack.source.span(start, end);
  }
}
