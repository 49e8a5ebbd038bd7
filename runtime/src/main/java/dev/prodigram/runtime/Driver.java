package dev.prodigram.runtime;

import dev.prodigram.runtime.Context.Fit;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One parse: the LR loop over a grammar's tables.
 *
 * <p>Merged states may reduce on a token that then proves wrong, and by then the stack no longer
 * shows what was expected. An <i>exact</i> parse tests each token before it reduces. A plain parse
 * is spared that work, and after an error has the text read again, exactly and with no user code,
 * to word it.
 */
final class Driver {
  private final Tables tables;
  private final StateTable states;
  private final RuleTable rules;
  private final Machine machine;
  private final Source source;
  private final Options options;
  private final Stack stack;
  private final Items items = new Items();
  private final Lookahead lookahead;
  private final Tokens tokens;
  private boolean exact;
  private boolean building = true;

  Driver(Tables tables, Machine machine, Source source, Options options) {
    this.tables = tables;
    this.states = tables.states;
    this.rules = tables.rules;
    this.machine = machine;
    this.source = source;
    this.options = options;
    this.stack = new Stack(source, options.maxDepth());
    this.lookahead = new Lookahead(tables, stack);
    this.tokens = new Lexer(tables, machine, source);
    // A cursor's method is user code, so its text can be read only once.
    this.exact = tables.tokens.hasCursor;
    machine.attach(stack, items, new Conversions(source, options.maxDigits()));
  }

  @Nullable Object parse() {
    int token = Tokens.NONE;
    while (true) {
      int state = stack.states[stack.top];
      if (states.forced[state] >= 0) {
        reduce(states.forced[state]);
        continue;
      }
      if (token == Tokens.NONE) {
        token = tokens.next(lookahead, exact);
      }
      int move = token == Tokens.NONE ? StateTable.ERROR : states.moves[states.rows[state] + token];
      if (move > 0) {
        stack.push(move, tokens.start, tokens.end);
        if (tokens.value != null || exact) {
          stack.values[stack.top] = tokens.value;
        }
        token = Tokens.NONE;
      } else if (move < StateTable.ACCEPT) {
        reduce(StateTable.rule(move));
      } else if (move == StateTable.ACCEPT) {
        return tables.resultKind < 0
            ? stack.values[1]
            : Items.box(tables.resultKind, stack.bits[1]);
      } else {
        throw syntaxError();
      }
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
    if (building && rules.kind[rule] != RuleTable.KEEP) {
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
    try {
      machine.build(rule, base);
    } catch (Exception e) {
      throw ActionException.wrapping(e, stack.span(base));
    }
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

  private ParseException syntaxError() {
    if (!exact) {
      Driver again = new Driver(tables, machine, source, options);
      again.exact = true;
      again.building = false;
      again.parse();
      throw new AssertionError("a text that failed to parse has parsed");
    }
    BitSet expected = new BitSet();
    for (int token = 0; token < states.terminals; token++) {
      Fit fit = lookahead.fit(token);
      expected.set(token, fit == Fit.FREE || (fit == Fit.GLUED && !tokens.afterGap));
    }
    return tokens.unexpected(expected);
  }
}
