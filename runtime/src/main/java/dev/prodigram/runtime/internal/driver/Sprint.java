package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.internal.lex.DfaScanner;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.lr.SemanticActions;
import dev.prodigram.runtime.internal.table.LazyDfa;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.SkipTable;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.text.Range;
import org.jspecify.annotations.Nullable;

/**
 * The LR loop of a plain parse on tables, cut down to what most tokens need. Like coded states, it
 * works on the {@link Driver}'s stack and hands back whatever is unusual, so it changes speed and
 * nothing else.
 */
final class Sprint {
  /** It hands back after this many tokens, so that the driver can look for an interrupt. */
  private static final int MAX_TOKENS = 64;

  private final StateTable states;
  private final RuleTable rules;
  private final boolean[] shadowing;
  private final SemanticActions actions;
  private final ParseStack stack;
  private final ItemStack items;
  private final Lookahead lookahead;
  private final Lexer lexer;
  private final DfaScanner glance;
  private final @Nullable SkipTable skips;

  Sprint(Driver driver, Lexer lexer) {
    this.states = driver.states;
    this.rules = driver.rules;
    this.shadowing = driver.tables.tokens.shadowing;
    this.actions = driver.actions;
    this.stack = driver.stack;
    this.items = driver.items;
    this.lookahead = driver.lookahead;
    this.lexer = lexer;
    this.glance = lexer.glance;
    this.skips = driver.tables.skips;
  }

  /**
   * Goes on from a stack with no token pending.
   *
   * @return the token that the lexer describes and that is not yet shifted, if there is one
   */
  int run() {
    int state = stack.states[stack.top];
    for (int count = 0; count < MAX_TOKENS; count++) {
      while (states.forced[state] >= 0) {
        state = reduce(states.forced[state]);
        if (state == StateTable.ERROR) {
          return TokenSource.NONE;
        }
      }
      int row = states.rows[state];
      int token = lex(row);
      if (token == TokenSource.NONE) {
        return TokenSource.NONE;
      }
      int move = states.moves[row + token];
      while (move <= 0) {
        if (move >= StateTable.ACCEPT || StateTable.isFork(move)) {
          return token;
        }
        state = reduce(StateTable.rule(move));
        if (state == StateTable.ERROR) {
          return token;
        }
        move = states.move(state, token);
      }
      stack.push(move, lexer.start, lexer.end);
      state = move;
    }
    return TokenSource.NONE;
  }

  /** Reads the next token if only blanks precede it and it is the longest match of all. */
  private int lex(int row) {
    if (skips != null && !glance.enter(skips, stack.states[stack.top])) {
      return TokenSource.NONE;
    }
    int start = glance.pastBlanks(lexer.end);
    int token = LazyDfa.first(glance.read(row, start));
    int move =
        token == 0 || token >= states.terminals ? StateTable.ERROR : states.moves[row + token];
    boolean afterGap = start > lexer.end;
    if (move == StateTable.ERROR || !fits(token, move, afterGap)) {
      glance.waste(start);
      return TokenSource.NONE;
    }
    lexer.start = start;
    lexer.end = glance.end;
    lexer.afterGap = afterGap;
    lexer.value = null;
    return token;
  }

  private boolean fits(int token, int move, boolean afterGap) {
    if (states.hasGlue && afterGap) {
      return lookahead.fit(token) == LexerContext.Fit.FREE;
    }
    return move > 0
        || (!shadowing[token] && skips == null)
        || lookahead.fit(token) != LexerContext.Fit.NO;
  }

  /** Returns the next state, or does nothing and returns an error if the rule needs the driver. */
  private int reduce(int rule) {
    int length = rules.length[rule];
    if (length == 0 || rules.noSkip[rule]) {
      return StateTable.ERROR;
    }
    int base = stack.top - length + 1;
    int target = states.target(stack.states[base - 1], rules.left[rule]);
    int start = stack.firstStart(base);
    int end = stack.ends[stack.top];
    if (rules.kind[rule] == RuleTable.BUILD) {
      int first = rules.firstItems[rule];
      int used = first < 0 ? items.size : Range.from(stack.bits[base + first]);
      actions.build(rule, base, Range.of(start, end));
      items.size = used;
    } else if (rules.kind[rule] == RuleTable.GATHER) {
      items.gather(rules.plan[rule], stack, base);
    }
    stack.starts[base] = start;
    stack.ends[base] = end;
    stack.states[base] = target;
    stack.top = base;
    return target;
  }
}
